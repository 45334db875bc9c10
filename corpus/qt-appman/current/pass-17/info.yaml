%YAML 1.2
---
formatVersion: 1
formatType: am-application
---
id: com.example.phone
icon: frbw.png
name:
  en: sample
  ja: Radio
code: "app.qml"
runtime: qml
capabilities:
  - networkAccess
