formatVersion: 1
formatType: "am-package"
---
icon: icon.png
version: '1.9.5'
applications:
- 'id': "org.example.phone"
  name:
   en: Radio
   de: Radio
   cs: Phone
  code: Main
  runtime: native
  runtimeParameters:
   environmentVariables:
    LANG: /media
    QT_LOGGING_RULES: '/media'
   quitTime: 250
  supportsApplicationInterface: TRUE
  capabilities:
  - 'call-out'
  opengl:
   esMajorVersion: 2
   esMinorVersion: '2147483647'
  applicationProperties:
   private:
    autostart: null
    mimeType: -2.25
  logging: {}
id: com.example.climate
name:
 en: Settings
 'zh': 'שלום > नमस्ते #Größe'
 cs: 'Navigation'
 fr: 'a🙂z'
description:
 cs: example
 ja: Finds the way
