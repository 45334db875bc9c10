---
formatVersion: 01
formatType: am-application
---
{id: io.qt.navigation, icon: icon.svg, name: {"en": 'Navigation', de: Notes}, code: main.qml, runtime: qml, capabilities: [locationAccess, call-out], documentUrl: 'https://example.com/'}
