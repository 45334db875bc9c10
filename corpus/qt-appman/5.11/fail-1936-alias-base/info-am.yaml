formatVersion: 1
formatType: am-application-alias
---
aliasId: 'a@dab'
icon: icon.png
name:
    en: 'Climate'
    de: Climate
    ko: 'Navigation'
