%YAML 1.1
---
formatVersion: 1
formatVersion: 1
formatType : am-application
---
id: org.example.music
icon: app-icon.png
name: {
  en: Music,
  de: Radio
} # it's "quoted", \ & *starred*
code: app ## --- größer als 三
runtime: native
supportsApplicationInterface: false
capabilities:
- locationAccess
- cameraAccess
opengl: {}
applicationProperties: {}
logging: {}
categories: []
version: '3.9.4' #key: [value
mimeTypes:
- x-scheme-handler/http
intents:
- categories:
  - app
  - navigation
#key: [value
  icon: app-icon.png
  name : {ko: Climate, ja: Navigation, en: Navigation} ## --- größer als 三
  handleOnlyWhenRunning: y

  id: open-url
  parameterMatch:
    Radio: {Notes: False}
- id: setFrequency
  requiredCapabilities :
  - networkAccess
  - call-out
  name:
    en: Music
    zh_Hant_TW: Music
    de: Navigation
    cs: Music
