formatVersion: 1
formatType: &same am-application
---
id: com.example.radio
icon: icon.png
name:
  en: Radio
code: main.qml
runtime: qml
documentUrl: &same radio:fm?a
runtimeParameters:
  importPaths: ['qrc:/imports', "a\\/b"]
