formatVersion: 1
formatType:   >-
    am-package
---
? id
#key: [value
: "dxhkwyc.yzz"
icon: app-icon.png

name:
    'cs': Navigation #
    en: Phone
    fr: "Navigation"
    de: Climate
version: '1.4.5'
applications :

    - runtime: qml
      id: org.example.music #key: [value
      code: main.qml
      logging: {}
      opengl:
          ? desktopProfile

          : unlisted
