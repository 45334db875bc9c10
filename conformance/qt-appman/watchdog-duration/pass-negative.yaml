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
    eventloop: { checkInterval: .5s, warnTimeout: -1s }
