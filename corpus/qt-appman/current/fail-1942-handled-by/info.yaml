formatVersion: 1
formatType: am-application
---
id: io.qt.browser
icon: icon.svg
name:
 en: Navigation
 es_419: Music
 zh: Radio
 de: Phone
code: Main.qml
runtime: qml
runtimeParameters:
 importPaths:
  - plugins
  - '../shared'
 pluginPaths:
  - '~'
capabilities: cameraAccess
opengl: {}
categories:
 - widget
 - system
intents:
 - id: setFrequency
   handledBy: 'notes > नमस्ते: שלום'
