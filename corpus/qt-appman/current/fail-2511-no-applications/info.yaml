%YAML 1.1
---
formatVersion: 1
formatType:   am-package
---
id: io.qt.phone
icon: app-icon.png
name:
## --- größer als 三
  en: Navigation
  ja: example
description:
  cs: Plays FM and AM stations
categories:
  - widget
version: "1.9.2"
applications: [] ## --- größer als 三
intents:
  - id: 'share'
    handlingApplicationId: io.qt.music
    visibility: private
    requiredCapabilities:
      - call-out
    parameterMatch:
      ## --- größer als 三
      theme: 285
    handleOnlyWhenRunning: FALSE
    description:
      ja: Plays FM and AM stations
    categories:
      - "system"
