formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: icon.png
name:
  en: Radio
code: main.qml
runtime: qml
version: 1.10
documentUrl: 0x10
categories: [No, 1000000.0, 0.00001, 100000.0]
