---
formatVersion: 1
formatType: am-package
---
id: 'com.example.browser'
icon: app-icon.png
name:
   en: Phone
   ja: Settings
version: '7.36.2-alpha9'
applications:
- id: 'org.example.music'
  categories:
  - app
  - navigation
  code: "app.qml"
  runtime: "qml"
  capabilities:
  - locationAccess
