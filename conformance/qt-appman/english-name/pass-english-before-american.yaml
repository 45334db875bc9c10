formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
name:
  de: Rundfunk
  en_US: Radio
  en: Wireless
applications:
- id: tuner
  code: main.qml
  runtime: qml
