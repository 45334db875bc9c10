formatVersion: 1
formatType: am-application
...
---
logging: {}
mimeTypes:
- x-scheme-handler/x-radio
runtimeParameters: {environmentVariables: {
  QT_LOGGING_RULES: NULL
}, pluginPaths: '../shared'}
runtime: qml
code: qrc:///xguxijl.qml
icon: app-icon.png
documentUrl: file:///home/user/a.mp3
id: fofy.lsm60juu.h1i
capabilities:
- networkAccess
- cameraAccess
- call-out
name:
  en: Phone
  fr: Notes
...
