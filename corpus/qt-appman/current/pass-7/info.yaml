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
    - locationAccess
categories:
    - '---'
    - navigation
version: "46.58.2"
# a comment
documentUrl: https://example.com/
mimeTypes:
    - audio/mpeg
intents:
    - id: setFrequency
      icon: 'app-icon.png' ## --- größer als 三
      name:
          en: sample
          en_US: Phone
          # it's "quoted", \ & *starred*
          ko: Navigation
