formatVersion: 1
formatType: am-application
---
id: org.example.radio
icon: icon.png
name:
  en: Music
  de: "Music"
code: "Main.qml"
runtime: qml
runtimeParameters: {}
capabilities: networkAccess
applicationProperties: {}