formatVersion: 1
formatType: am-application-alias
---
aliasId: com.example.tuner@web
icon: icon.png
name:
        en: Music
        ja: Navigation
