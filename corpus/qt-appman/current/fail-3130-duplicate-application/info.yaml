---
formatVersion: 1
formatType: am-package
---
id: org.example.climate
icon: icon.png
name:
    en: Navigation
    de: Music
version: '2.6'
applications:
    - {id: 'io.qt.navigation', icon: icon.png, code: main, runtime: 'native', capabilities: [call-out]}
    - id: io.qt.navigation
      code: main.qml
      runtime: qml
