formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
applications:
- id: tuner
  code: tuner.qml
  runtime: qml
- id: recorder
  code: recorder.qml
  runtime: qml
