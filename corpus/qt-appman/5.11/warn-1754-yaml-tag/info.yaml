{
   formatVersion: 1,
   formatType: am-application
}
---
{id: org.example.phone, icon: icon.svg, name: {en: Climate, ja: Music}, code: !custom '*a.qml', runtime: qml, capabilities: [
   cameraAccess,
   call-out,
   networkAccess
], opengl: {esMinorVersion: 2147483647, esMajorVersion: 3}, documentUrl: 'https://example.com/'}
