---
formatVersion: 1
formatType: am-package
---
{id: io.qt.navigation, icon: icon.svg, name: {"en": 'Navigation', de: Notes}, version: '1.9', applications: [{id: com.example.radio, runtime: qml, capabilities: [
   cameraAccess
], logging: {}, code: 'Main.qml', applicationProperties: {
   protected: {
      theme: 472,
      mimeType: {'sample #नमस्ते #Größe': 0.5}
   }
}}]}
