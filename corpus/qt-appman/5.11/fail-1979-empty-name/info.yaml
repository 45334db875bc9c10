%YAML 1.1

---
formatVersion: 1
formatType: am-application
... #
---
'id': "com.example.radio"
code:   app.qml

runtime: qml
icon: app-icon.png #key: [value
version: '2.9'
capabilities: []
name: {} #
...