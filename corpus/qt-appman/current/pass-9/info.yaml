%YAML 1.2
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
  capabilities: [call-out],
  opengl: {esMinorVersion: 0, esMajorVersion: 3},
  logging: {},
  documentUrl: 'https://example.com/'
}
