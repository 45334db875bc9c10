%YAML 1.2
---
{
    formatVersion: 1,
    formatType: am-application
}
...
---
id: 'io.qt.browser'
icon: app-icon.png
name:
    en: Radio
    zh: 'Radio'
    en_US: 'Phone'
code: app.qml
runtime: qml
supportsApplicationInterface: true
capabilities:
- call-out
- "networkAccess"
logging: {}
mimeTypes:
- text/plain/x
...
