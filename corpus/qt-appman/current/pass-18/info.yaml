formatVersion: 1
formatType: 'am-package'
---
id: "org.example.settings"
icon: 'icon.png'
name: {en: Settings, cs: "Radio", ja: "Navigation"}
description: {}
version: "1.7.4"
applications:
   - id: org.example.phone
     name: {en: Music, zh_Hant_TW: "Phone"}
     code: "app.qml"
     runtime: qml
     runtimeParameters:
        importPaths:
           - "plugins"
           - Notes
        resources:
           - '~'
           - "libresources.so"
     capabilities: [
        'networkAccess',
        cameraAccess,
        "locationAccess"
     ]
     opengl:
        esMajorVersion: 2
        esMinorVersion: 0
     applicationProperties:
        private: null
