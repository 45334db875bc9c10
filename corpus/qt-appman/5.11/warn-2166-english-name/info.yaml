%YAML 1.1 ## --- größer als 三
---
formatVersion : 1
formatType: am-application
--- #key: [value
applicationProperties : {}
documentUrl: x-radio://fm
id:   'com.example.radio'
code : main.qml
capabilities:
- networkAccess
categories:
- widget
- 'system'
# a comment
name:
  zh: "Settings"
icon: DJSh9.svg
runtime: 'qml'
