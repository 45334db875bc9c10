formatVersion: 1.5
formatType: am-application
---
name: {
  en: Settings,
  sr_RS@latin: Navigation
}
id: org.example.music
code: Main.qml
runtime: qml
icon: icon.png
capabilities: []
