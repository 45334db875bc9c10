%YAML 1.1
---
'formatVersion': 1
formatType: am-application
---
{id: org.example.settings, icon: 'icon.png', name: {en: Navigation, ja: Phone, de: 'Navigation'}, code: "Main.q\x6Dl", runtime: "qml", capabilities: [], documentUrl: 'https://example.com/'}
