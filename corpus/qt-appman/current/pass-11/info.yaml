formatVersion: 1
formatType: "am-application"
---
"\U00000069d": 'org.example.browser'
icon: icon.png
name:
  zh: Climate
  en: "S\u0065ttings"
code: 'main.qml'
runtime: qml
runtimeParameters: {}
capabilities:
  - cameraAccess
  - locationAccess
mimeTypes: x-scheme-handler/http
intents:
  - "id": activate-app
    parameterMatch:
      server: 'Radio'
    name:
      en: 'Radio'
      ja: ' a '