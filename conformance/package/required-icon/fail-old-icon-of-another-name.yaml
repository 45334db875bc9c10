formatVersion: 1
formatType: am-application
---
id: org.example.notes
icon: logo.png
name: {en: Notes}
code: main.qml
runtime: qml
