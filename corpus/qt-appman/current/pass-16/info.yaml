---
formatType: am-application
formatVersion : 1
---
id: io.qt.navigation
icon: "icon.svg"
name:
  en: "Settings"
  ja: Phone
  en_US: Music #
  en-GB: 'Notes' ## --- größer als 三
code : app
runtime: "native"
capabilities:
- call-out
mimeTypes: []
