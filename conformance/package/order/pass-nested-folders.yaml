formatVersion: 1
formatType: am-application
---
id: org.example.notes
icon: icon.png
name: {en: Notes}
code: qml/pages/main.qml
runtime: qml
