%YAML 1.2
---
{
    formatVersion: 0x1,
    formatType: am-package

}
---
id: com.example.climate
icon : icon.png
name:
    en: Navigation
    de_DE.UTF-8: Climate
    fr: Radio
version: '2.0'
intents:
- {id: Photo Viewer}
applications: # a comment
-
    id: com.example.radio
    code: Main
    runtime: native
    capabilities:
    - locationAccess
    - networkAccess
    applicationProperties: {}
