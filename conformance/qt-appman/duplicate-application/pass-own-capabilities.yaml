formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
applications:
- id: tuner
  code: main.qml
  runtime: qml
  capabilities: [audio, network]
- id: recorder
  code: main.qml
  runtime: qml
  capabilities: storage
