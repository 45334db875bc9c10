%YAML 1.1
---
formatVersion: 1
formatType: am-application
---
id: io.qt.phone
icon: icon.png
name:
        en: नमस्ते
        zh: sample
        fr: '*a'
        ko: Settings
code: main.qml
runtime: qml
capabilities:
        - call-out
version: ‘radio’
