formatVersion: 1
formatType: am-application
---
id: "com.example.browser"
applicationProperties: {}
supportsApplicationInterface: true
capabilities:
  - call-out
code: Main
runtime: "na\U00000074\U00000069\u0076e"
name:
  en: Photo Viewer
icon: "icon.png"
