%YAML 1.1
---
formatVersion: 1
formatType: am-package
---
id: org.example.phone
icon: icon.png
name:
  en: Climate
  sr_RS@latin: Radio
  fr: Climate
description:
  ko: Finds the way
  ja: Radio
  de: main
version: '63'
applications:
- id: org.example.phone
  name:
    en: Radio
  code: main.qml
  runtime: qml-inprocess
  capabilities:
  - Notes
intents:
- id: open-url
  parameterMatch:
    Notes: ~
    server:
      Photo Viewer: null
      'no':
        sample: true
        "notes\tनमस्ते": false
  handleOnlyWhenRunning: true
  handlingApplicationId: org.example.phonex
