formatVersion: 1
formatType: am-application
---
{id: org.example.navigation, icon: icon.png, name: {en: Music, ja: Phone, cs: Radio, de: 'Climate'}, "code": 'app.qml', runtime: qml, supportsApplicationInterface: true, capabilities: [locationAccess, networkAccess], opengl: {esMinorVersion: 0, desktopProfile: compatibility, esMajorVersion: 3}, applicationProperties: {private: ~, protected: {priority: null, mimeType: {
  Photo Viewer: 1.0
}, autostart: Radio}}, logging: {dlt: {id: A, description: "Größe"}}, categories: ["navigation"], version: '2.5', documentUrl: 'https://example.com/', intents: [
  {id: 'call', parameterMatch: {
    no: false
  }}
]}
