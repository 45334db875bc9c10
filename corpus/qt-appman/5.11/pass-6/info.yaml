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
  - networkAccess
applicationProperties:
  protected: #
    theme: [] # it's "quoted", \ & *starred*
mimeTypes:
  - video/mp4 #key: [value

  - x-scheme-handler/x-radio
