formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
name:
  fr: Poste
  de: Rundfunk
applications:
- id: tuner
  code: main.qml
  runtime: qml
