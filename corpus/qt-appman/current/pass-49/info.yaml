---
formatVersion: 1
formatType : am-application

---
id : io.qt.browser
icon : icon.png
name:
# a comment
  en: Phone
code: main
runtime: native
supportsApplicationInterface : TRUE
capabilities:
- Notes
opengl:
  desktopProfile: core
logging:
  dlt: {}
