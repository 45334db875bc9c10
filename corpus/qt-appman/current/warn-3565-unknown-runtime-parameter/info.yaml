%YAML 1.1 # a comment
---
formatVersion: 0x1
formatType: am-application
---
id: org.example.music
icon: "icon.png"
# a comment
name: {en: "Climate", cs: Radio}
'code': Main.qml
runtime: qml
runtimeParameters:
    PLUGINPATHS: []
    environmentVariables: null
capabilities:
    - locationAccess
version: '2.5.4'
documentUrl: Photo Viewer
