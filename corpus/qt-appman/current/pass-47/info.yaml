formatVersion: 1
formatType: am-application
---
id: org.example.climate
icon: "icon.png"
name: # a comment
    en:   Music
    ko: Climate # it's "quoted", \ & *starred*
# a comment
code: app
runtime: native
capabilities:
    - cameraAccess
'version': |-
    3.9.1
documentUrl: x-radio://fm