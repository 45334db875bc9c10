formatVersion: 1
formatType: am-applicationx ## --- größer als 三
...
--- ## --- größer als 三
id: io.qt.music
icon: icon.png
name:
    en: "Settings"
'code': Main.qml
runtime: qml
...