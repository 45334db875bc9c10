formatVersion: 1
formatType: "am-package"
---
id: >-
 com.example.phone
'icon': 'icon.svg'
name:
 en: Phone
 en_US: Settings
description:
 cs: Makes calls
categories:
- system
version: '3.2.3'
applications:
- id: com.example.music
  code: Main.qml
  runtime: "q\x6D\U0000006c"
  runtimeParameters:
   "importPaths":
   - 'plugins'
   "environmentVariables":
    IMN: '1'
    QT_SCALE_FACTOR: en_US
   pluginPaths:
   - '../shared'
   documentUrl: "x-radio://fm"
  supportsApplicationInterface: true
  capabilities:
  - networkAccess
  opengl:
   desktopProfile: core
   'esMajorVersion': 3
   esMinorVersion: 1
  watchdog:
   eventloop:
    checkInterval: off
    warnTimeout: "552.9 us"
    killTimeout: "0s"
   quickwindow:
    checkInterval: "618.1ms"
    killTimeout: '0s'
intents:
- "\d+"
