formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: icon.png
name:
  en_GB: Wireless
  en_US: Radio
code: main.qml
runtime: qml
