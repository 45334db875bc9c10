{formatVersion: 1, formatType: am-package}
---
id: 'no'
icon: icon.png
name: {en: Navigation}
description:
  'no': 'Plays FM and AM stations'
  en_US: Makes calls
  fr: Plays FM and AM stations
categories: [
  app
]
version: "1.10"
applications:
  - id: org.example.music
    'code': app.qml
    runtime: qml
    opengl: {}
    watchdog: {}
    runtimeParameters:
      loadDummyData: true