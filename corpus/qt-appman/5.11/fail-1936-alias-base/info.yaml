%YAML 1.1
---
formatVersion: 0b1
"formatType": am-application
---
id: com.example.tuner
icon: htvadse.svg
name:
    en: Navigation
code: 'no.qml'
runtime: 'qml'
capabilities: [cameraAccess, '*a']
