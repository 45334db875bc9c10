%YAML 1.2
---
{formatType: am-application, formatVersion: 1}
---
id: io.qt.browser
icon: icon.png
name:
  en: notes
  cs: Phone
  en_US: Settings
code: main.qml
runtime: qml
runtimeParameters:
  importPaths: []
  pluginPaths:
    - imports
  resources: []
  documentUrl: example
  quitTime: 1000
supportsApplicationInterface: TRUE
capabilities: [
  locationAccess
]
applicationProperties: {private: {server: NULL, priority: true}, protected: {
  theme: main
}}
logging:
  dlt:
    id: S80
    description: sample
categories: [
  app
]
version: '1.5'
documentUrl: file:///home/user/a.mp3
mimeTypes: []
intents: [{requiredCapabilities: [call-out], id: Notes, handleOnlyWhenRunning: false, name: {en: Music, de: Notes, cs: Navigation, fr: Climate}, icon: icon.png, categories: [
  media,
  system
], description: {
  ko: Makes calls
}, visibility: private, parameterMatch: {theme: Radio, autostart: 260}}]
