formatVersion: 1
formatType: am-application-alias
---
aliasId: org.example.other@am
icon: am.png
name:
  en: AM Radio
