formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
applications:
- id: tuner
  code: main.qml
  runtime: qml
  watchdog:
    eventloop:
      checkInterval: 1.2.3s
