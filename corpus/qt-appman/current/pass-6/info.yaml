formatVersion: 1
formatType: am-application
--- #key: [value
id:   io.qt.browser
icon: icon.png
name:
  en: Music
  fr:   Climate
code:   jqdaqcnh.sh.qml # it's "quoted", \ & *starred*

runtime: qml
capabilities :
  - cameraAccess
  - call-out
applicationProperties: {}
#key: [value
mimeTypes: # it's "quoted", \ & *starred*
  - image/png #key: [value
intents :
  -
    categories:
      - navigation # it's "quoted", \ & *starred*
      - system
      - widget
    id: example
    requiredCapabilities:
      - locationAccess
    description:
      cs: Plays FM and AM stations
    icon: app-icon.png
