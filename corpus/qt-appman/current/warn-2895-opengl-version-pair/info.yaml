%YAML 1.1
---
formatType: am-application
formatVersion:   1
---
id: com.example.music
icon: icon.svg
name:
        en: Radio
        fr: Radio
        ja: Navigation
code: Main.qml
runtime: qml
runtimeParameters: {} # a comment
capabilities:
        - networkAccess
# a comment
opengl:
        esMajorVersion:   2