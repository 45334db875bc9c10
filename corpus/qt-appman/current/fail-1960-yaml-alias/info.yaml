formatVersion: 1
formatType: am-application
---
id: "org.example.settings"
icon: 'n.png'
name:
    "en": Navigation
    fil: &repeated 'Climate'
    de: 'Climate'
code: "main"
runtime: "native"
runtimeParameters: {
    environmentVariables: {LANG: en_US},
    quitTime: 100
}
'capabilities':
- locationAccess
- "example"
'categories':
- app
version: >-
    1.8.9
documentUrl: "file:///home/user/a.mp3"
intents: [{
    id: activate-app,
    name: {
        en: 'Radio',
        sr_RS@latin: &repeated Settings,
        ja: *repeated
    }
}]
