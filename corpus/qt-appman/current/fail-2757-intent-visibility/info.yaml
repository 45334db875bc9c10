formatVersion: 1
formatType: am-application
---
id: '0x10'
icon: "app-icon.png"
name:
  en: Music
  de: Radio
code: Main.qml
runtime: qml
'capabilities':
  - >
    a
  - networkAccess
logging: {}
categories: []
version: '2.4'
mimeTypes:
  - itevle/fuj
  - "audio/mpeg"
intents:
  - id: "share"
    visibility: 'publiC'
