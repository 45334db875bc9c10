%YAML 1.1
---
formatVersion: 1
formatType: am-application
...
---
id: io.qt.music
icon: icon.png
name:
   en: Music
   de_DE.UTF-8: Phone
code: main
runtime: native
supportsApplicationInterface: True
capabilities:
- call-out
...
