%YAML 1.1
---
formatVersion: 1
formatType: am-application
---
name:
        en: "a\/b"
        sr_RS@latin: Phone
runtime: native
code: Main
version: '2.4.9'
capabilities:
        - networkAccess
        - sample
applicationProperties: {}
icon: icon.png
id: com.example.phone
