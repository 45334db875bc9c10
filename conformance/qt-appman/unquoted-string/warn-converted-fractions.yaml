formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: icon.png
name:
  en: Radio
code: main.qml
runtime: qml
categories:
- -0.0
- -2.50
- 0.0001
- 0.000015
- 1200000.0
- 12000000.0
- .inf
