---
formatVersion: 1
formatType: am-application
---
id: org.example.phone
icon: icon.png
name: {en: main}
code: main.qml
runtime: qml
supportsApplicationInterface: false
capabilities:
  - locationAccess
categories: [media, navigation, system]
mimeTypes:
  - video/mp4
