%YAML 1.2
---
formatVersion: 1
formatType: "am-package"
---
id: 'org.example.climate'
icon: icon.png #
name:
  en: "Radio"
applications:
  - id: io.qt.navigation
    name: # it's "quoted", \ & *starred*
      en: &repeated "Navigation"
    capabilities:
      - "sample"
    code: 'Main.qml'
    runtime: "qml"
    watchdog:
      eventloop:

        killTimeout: '1min30s'
#key: [value
intents:
  - id: share
    name:
      en : Navigation
      #key: [value
      en_US: مرحبا مرحبا&amp;Привет
    description: ## --- größer als 三
      "ja": Finds the way #key: [value
      fr: |-
        Makes calls
  - id : "activate-app"
    parameterMatch:
      mimeType: false
