formatVersion : 1
formatType: am-application
--- #
capabilities: [Notes, networkAccess]
name: {en: Radio, fr: Music, ko: Phone}
id: kldlv
intents: [{id: call, handleOnlyWhenRunning : false}, { # it's "quoted", \ & *starred*

 id: Radio
}]
code: app.qml
icon: icon.png
# it's "quoted", \ & *starred*
runtime: qml
opengl:
#key: [value
 'desktopProfile': 'compatibility'
 esMinorVersion: 0
 esMajorVersion: 3
