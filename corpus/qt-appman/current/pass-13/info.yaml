---
formatVersion: 1
formatType: am-package
---
id: io.qt.browser
icon: unqfj.svg
name:
  en: example
description:
  zh: Plays FM and AM stations
version: '3.0'
applications:
  - id: org.example.browser
    icon: icon.png
    name:
      en: Phone
      fr: Radio
    code: mrtfmn.qml
    runtime: qml
    runtimeParameters:
      environmentVariables: NULL
    supportsApplicationInterface: true
    capabilities:
      - cameraAccess
    opengl:
      esMinorVersion: 0
      esMajorVersion: 2
  - id: com.example.phone
    name:
      en_US: Phone
      en: Settings
    code: bin/os.qml
    runtime: qml
    supportsApplicationInterface: true
    capabilities:
      - networkAccess
      - cameraAccess
    watchdog: {}
