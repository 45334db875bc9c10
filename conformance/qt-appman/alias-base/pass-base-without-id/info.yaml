formatVersion: 1
formatType: am-application
---
id: ''
icon: icon.png
name:
  en: Radio
code: main.qml
runtime: qml
