formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
intents: tune
applications:
- id: tuner
  code: main.qml
  runtime: qml
