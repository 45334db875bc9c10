{
   formatVersion: 1,
   formatType: "am-package" ## --- größer als 三
}
---
{id: io.qt.phone, icon:   icon.png, name: {en : '- a', de: Navigation}, version: '2.8', applications: [
   {id: com.example.navigation, name: {en: main, fr: "a\n"}, code: app, runtime:   native, capabilities: [cameraAccess,]},
   {capabilities: [networkAccess], id: com.example.music, code: main, runtime: native, opengl:   {esMinorVersion: 0, esMajorVersion: 2}},
   {id: com.example.browser, icon: icon.png, code: main.qml, runtime: qml, capabilities: [
      locationAccess
   ], watchdog: {}}
]}