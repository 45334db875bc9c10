---
formatVersion: 1
formatType: am-application
---
id: 'com.example.browser'
icon: app-icon.png
name:
   en: Phone
   ja: Settings
code: main
runtime: native
capabilities:
- locationAccess
opengl: {}
