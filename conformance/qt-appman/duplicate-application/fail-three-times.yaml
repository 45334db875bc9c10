formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
applications:
- id: tuner
  code: main.qml
  runtime: qml
- id: tuner
  code: am.qml
  runtime: qml
- id: tuner
  code: fm.qml
  runtime: qml
