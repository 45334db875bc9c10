%YAML 1.1
---
formatVersion: 1
formatType: am-application
---
id: uy
icon: 'icon.png'
name:
        zh: Settings
        en: Settings
code: main.qml
runtime: qml
runtimeParameters: {}
capabilities:
- networkAccess