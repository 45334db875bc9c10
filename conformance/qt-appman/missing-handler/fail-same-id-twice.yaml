formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
applications:
- id: tuner
  code: main.qml
  runtime: qml
- id: recorder
  code: recorder
  runtime: native
intents:
- id: tune
- id: tune
