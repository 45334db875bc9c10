%YAML 1.1
---
formatVersion: 1
formatType: am-application-alias
---
aliasId: uy@hsi.qpqhc
icon: app-icon.png
name:
  en: main
  default: Music
  cs: Navigation
documentUrl: file:///home/user/a.mp3
