formatVersion: 1
formatType: am-application
---
runtimeParameters:
  environmentVariables:
    QT_SCALE_FACTOR: /media
# it's "quoted", \ & *starred*
    MEDIA_DIR: sample
  resources:
  - libresources.so
  - assets.rcc
  quitTime: 設定 < x
    مرحبا
runtime: qml

id: radio+
name:
  en: Radio
  C: Phone
  en_US: 'x''שלום: sample'
  zh: Phone
version: '1.4'
capabilities: []
icon: icon.png
code: main.qml
