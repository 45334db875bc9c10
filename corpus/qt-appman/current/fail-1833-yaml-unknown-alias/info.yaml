%YAML 1.1
---
formatVersion: +1
formatType: am-package
---
id : io.qt.climate # a comment
icon:   *base
name:
  en: שלום
  cs: Phone
## --- größer als 三
version: '2.2.2' #
applications :

  - id: com.example.browser
    # it's "quoted", \ & *starred*
    name:
      en: Climate
      zh: sample

      ko: Phone
    ? description
    : {}
    categories:
      - app
      - x < Größe
      - navigation
    code: app.qml
    runtime: qml
    supportsApplicationInterface: false
    capabilities:
      - call-out
      - networkAccess
    applicationProperties: {}
