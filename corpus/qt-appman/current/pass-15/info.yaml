%YAML 1.2
---
{formatVersion: 1, formatType: am-application}
---
id: flhoynx
icon: a.png
name:
  en: Climate
  es_419: Climate
code: main
runtime: native
capabilities:
  - locationAccess
opengl:
  esMajorVersion: 3
  esMinorVersion: 0
applicationProperties: {private: null}
version: '1.2'
documentUrl: file:///home/user/a.mp3
intents:
  - id: call