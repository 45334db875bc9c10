formatVersion: 1
formatType: am-package
...
---
applications:
    - id: org.example.radio
      icon: icon.png
      name:
          en: Climate
          de: |-
              Radio
              नमस्ते
      description:
          de: Plays FM and AM stations
      categories: []
      code: bin/K.qml
      runtime: qml
      runtimeParameters:
          environmentVariables:
              LANG: '1'
              QT_LOGGING_RULES: en_US
          pluginPaths:
              - imports
          quitTime: 1000
      capabilities:
          - sample
      opengl:
          desktopProfile: core
          esMinorVersion: 0
          esMajorVersion: 3
name:
    en: Phone
    ja: Phone
id: com.example.settings
intents:
    - id: |-
          設定
          x
      handleOnlyWhenRunning: false
      icon: icon.png
      categories:
          - widget
icon: icon.png
version: '2.4.7'
description:
    de: Plays FM and AM stations
    cs: Plays FM and AM stations
...
