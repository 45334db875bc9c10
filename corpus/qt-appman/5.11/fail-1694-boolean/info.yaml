%YAML 1.1
---
formatVersion:   1
formatType: am-application
# it's "quoted", \ & *starred*
---
id: org.example.settings
icon: icon.png

name: { #key: [value
#key: [value
    en:   Settings
}
code: main.qml
runtime: qml
supportsApplicationInterface: true
capabilities: []
opengl: {}
applicationProperties: {}
preload: 'false'
