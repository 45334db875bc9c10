---
formatVersion: 1
formatType: 'am-application'
---
code: 'main'
icon: 'icon.png'
name:
        en: "Navigation"
"id": ' '
runtime: 'native'
capabilities:
        - مرحبا
        - cameraAccess
        - networkAccess
