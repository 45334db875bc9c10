%YAML 1.1
---
formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: icon.png
name:
  en: 1e3
code: main.qml
runtime: qml
