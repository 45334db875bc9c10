formatVersion: 1
formatType: am-package
---
id: org.example.phone
icon: icon.png
name:
 en: Navigation
 zh: Phone
 ja: Settings
description:
 ko: Finds the way
 ja: Makes calls
 cs: Plays FM and AM stations
categories:
 - main
version: '15.62-alpha8'
applications:
 - code: main.qml
   icon: '0x10'
   runtime: qml
   applicationProperties:
    private:
     sample: false
    protected:
     Notes: {}
     priority: Photo Viewer
     server: main
   watchdog:
    eventloop:
     checkInterval: off
     warnTimeout: '667 ms'
     killTimeout: '79_000 min'
    quickwindow:
     checkInterval: '61_000 ms'
   id: zt
   name:
    en: Radio
    cs: Music
   runtimeParameters:
    importPaths:
     - notes
    pluginPaths:
     - qrc:/qml
     - café
    quitTime: 100
   categories:
    - navigation
   capabilities:
    - call-out
   opengl:
    esMajorVersion: 2147483647
    esMinorVersion: 3
 - id: io.qt.settings
   icon: icon.png
   name:
    en: Navigation
    pt_BR: Phone
   categories:
    - navigation
   code: main
   runtime: native
   runtimeParameters:
    documentUrl: x-radio://fm
    quitTime: 1000
   capabilities:
    - Radio
   opengl:
    desktopProfile: compatibility
