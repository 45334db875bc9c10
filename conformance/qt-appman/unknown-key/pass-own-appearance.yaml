formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
name: { en: Radio }
description: { en: Listens }
categories: [media]
applications:
- id: tuner
  code: main.qml
  runtime: qml
  icon: tuner.png
  name: { en: Tuner }
  description: { en: Tunes }
  categories: [audio]
intents:
- id: scan
  icon: scan.png
  name: { en: Scan }
  description: { en: Scans }
  categories: [search]
