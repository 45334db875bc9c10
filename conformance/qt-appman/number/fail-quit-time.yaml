formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: icon.png
name:
  en: Radio
code: main.qml
runtime: qml
opengl:
  esMajorVersion: 1s
  esMinorVersion: 0
runtimeParameters:
  quitTime: 1s
