%YAML 1.1
---

formatVersion:   1
formatType: am-application ## --- größer als 三
---
id: io.qt.navigation
icon: icon.png
code: main.qml

runtime: qml