formatVersion: 1
formatType: am-alias
---
id: com.example.radio@am
icon: am.png
name:
  en: AM Radio
