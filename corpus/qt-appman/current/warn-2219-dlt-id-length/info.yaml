formatVersion: 1
formatType: am-application
---
id: io.qt.navigation
icon: app-icon.png
name:
  en: Climate
  fr: Climate
  de: Settings
  ko: Music
code: main.qml
runtime:   qml #key: [value
capabilities:
- networkAccess
logging:
  dlt:
    id: QWWWW
