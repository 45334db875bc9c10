%YAML 1.1
---
formatVersion: 1
formatType: am-application
---
{
  id: io.qt.music,
  icon: icon.png,
  name: {en: Climate, fr: Phone, de: Settings, cs: Settings},
  code: Main.qml,
  runtime: qml-inprocess,
  capabilities: [locationAccess, call-out, cameraAccess],
  opengl: {esMajorVersion: 2, esMinorVersion: 0},
  applicationProperties: {private: {}},
  version: '3.3',
  mimeTypes: [x-scheme-handler/http]
}
