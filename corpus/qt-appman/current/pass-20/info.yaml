%YAML 1.2
--- # a comment
formatVersion: 1

"formatType": 'am-application'
---
id: "io.qt.climate"
icon: icon.png
name:
        fr: Größe & 設定&amp;a🙂z
        en : Navigation
        #
        ko: Climate #key: [value
        de: 'Radio'
code:   Main
runtime: native # it's "quoted", \ & *starred*
runtimeParameters :

        documentUrl: https://example.com/
supportsApplicationInterface: True

capabilities:
        - cameraAccess
applicationProperties: {}
## --- größer als 三
logging: {}

version: '3.5'
mimeTypes: #
        - x-scheme-handler/http
