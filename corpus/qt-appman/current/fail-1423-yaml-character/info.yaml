formatVersion: 1
formatType: am-package
...
---
id: com.example.browser
icon: icon.png
name: ''
version: '1.5'
applications:
- id: io.qt.settings
  icon: icon.png
  description:
    cs: Makes calls
  categories:
  - widget
  code: rg.sh.qml
  runtime: qml
  logging: {}
  watchdog: {}
...