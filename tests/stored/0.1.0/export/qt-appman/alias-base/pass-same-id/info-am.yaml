formatVersion: 1
formatType: am-application-alias
---
aliasId: com.example.radio@am
icon: am.png
name:
  en: AM Radio
