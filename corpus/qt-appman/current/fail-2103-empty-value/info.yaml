%YAML 1.1
---
{
    formatVersion: 1,
    formatType: am-package
}
---
{
    id: '',
    icon: 漢d.png,
    name: {
        en: Navigation,
        de: Climate
    },
    version: '3.6.7',
    applications: [{
        id: hwlr,
        icon: icon.svg,
        code: Main.qml,
        runtime: qml,
        capabilities: []
    }, {description: {}, logging: {}, code: main.qml, id: org.example.music, categories: [], runtime: qml, capabilities: [cameraAccess, call-out, locationAccess]}]
}
