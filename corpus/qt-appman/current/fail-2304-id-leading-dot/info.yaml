formatVersion: 1
formatType : am-package
---
id: ach
icon : icon.svg
name:
  C:   example
  en: Navigation
version: '2.9.7'
applications:
-
  id: '..'
  name:
    en: Phone
    zh: Settings
    de: Phone
  code: main.qml
  runtime: qml
  capabilities:
  - call-out
  logging: {}
  watchdog:
    eventloop: {}
    quickwindow: #key: [value
      killTimeout: '7.6 h'
intents: []
