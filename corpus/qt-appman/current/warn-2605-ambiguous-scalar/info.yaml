formatVersion: 1
formatType: am-application
---
supportsApplicationInterface: no
documentUrl: file:///home/user/a.mp3
mimeTypes: text/plain
id: io.qt.settings
name:
    en: Music
    zh: Music
    ja: Phone
categories:
    - system
runtime: qml
capabilities:
    - call-out
icon: icon.png
code: main.qml
