formatVersion: 01
formatType: am-application
--
id: org.example.music
icon: app-icon.png
name:
  de: Settings
  en: Radio
code: app.qml
runtime: qml
capabilities:
  - networkAccess
opengl:
  desktopProfile: compatibility
  esMajorVersion: 2
  esMinorVersion: 0
applicationProperties:
  protected: {}
categories:
  - app
  - Photo Viewer
mimeTypes:
  - text/plain
  - x-scheme-handler/http
  - image/png
