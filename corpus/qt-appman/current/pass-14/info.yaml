%YAML 1.2
---
formatVersion: 1
formatType: am-application
---
categories:
    - system
    - media
version: '2.9'
capabilities:
    - locationAccess
runtime: qml
code: app.qml
name:
    en: Radio
    de: Navigation
    zh: Navigation
icon: icon.png
id: io.qt.climate
supportsApplicationInterface: false
