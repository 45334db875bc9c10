formatVersion: 1
formatType: am-application
---
id: "com.example.browser"
icon: 'icon.png'
name:
  en: Photo Viewer
code: Main
runtime: "na\U00000074\U00000069\u0076e"
supportsApplicationInterface: true
capabilities:
  - "Notes"
  - main
opengl: {}
version: "1.0"
