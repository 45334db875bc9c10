formatVersion: 1
formatType: am-package
---
id: ltxezqovx
icon: 'icon.png'
name:
  en_US: "Photo Viewer"
  en: Settings
version: '1.2.1'
'applications':
  - id: 'org.example.browser'
    categories:
      - Notes
    code: main.qml
    runtime: qml
    capabilities:
      - call-out
