formatVersion : 1
formatType: 'am-application'
---
id: "com.example.music"
# it's "quoted", \ & *starred*
icon: icon.png
name:
    en: Radio
    ja : "Music"
code: 'main.qml'
runtime:   qml
capabilities:
    - networkAccess #
documentUrl: file:///home/user/a.mp3
