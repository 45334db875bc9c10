---
formatVersion: 1
formatType: am-package
---
id: io.qt.browser
'icon': app-icon.png
name:
    en: "Radio"
    ja: "Navigation"
categories:
    - 'media'
    - widget
version: '47.9'
applications:
    - id: "org.example.phone"
      description:
          cs: 'Finds the way'
      code: main
      "runtime": 'native'
      capabilities:
          - Notes
      applicationProperties:
          private: {}