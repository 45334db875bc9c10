---
formatVersion: 1
formatType: am-application
---
id: com.example.browser
icon: icon.png
name: {en: Settings, de: Radio}
code: 'main.qml'
runtime: qml
capabilities:
   - cameraAccess
   - "no"
