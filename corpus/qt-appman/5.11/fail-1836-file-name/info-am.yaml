formatVersion: 1
'formatType': "am-application"
---
id: |-
    esixyxze
icon: icon.svg
name:
    en: a🙂z > sample&amp;x
code: 'main.qml'
runtime: qml
supportsApplicationInterface: OFF
capabilities:
- 'call-out'
opengl:
    esMajorVersion: 2
    esMinorVersion: 0
    desktopProfile: "core"
applicationProperties:
    private:
        autostart: 6.02e+23
        theme:
documentUrl: x-radio://fm
