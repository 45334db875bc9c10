%YAML 1.1
---
formatVersion: 1
formatType: am-application
---
id: org.example.radio
icon: pqwoxpc.svg
name:
    en: Climate
    zh: Radio
    ko: Music
code: main.qml
runtime: qml
capabilities:
    - cameraAccess
categories:
    - 'notes: नमस्ते"नमस्ते'
