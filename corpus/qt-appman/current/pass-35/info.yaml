formatVersion: 1
formatType: am-application
---
id: 'org.example.settings'
icon: icon.png
name:
  en: Music
  de: Radio
  cs: Settings
code: "main.qml"
runtime: 'qml'
capabilities: []
intents:
  - id: share
