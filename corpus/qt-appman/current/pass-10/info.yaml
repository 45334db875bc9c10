formatVersion: 1
formatType: am-application
---
id: com.example.settings
icon: icon.png
name:
        en: Music
        ja: Navigation
code: qrc:///fgb.sh.qml
runtime: qml
capabilities:
        - call-out
applicationProperties:
        protected:
                theme: False
                mimeType:
                        - 1.0
                        - Radio
version: '3.2.7'
intents:
        - id: open-url
          visibility: public
          handleOnlyWhenRunning: false
          icon: MEqYL.svg
        - id: call
        - id: "設定 < notes\r\nRadio"
