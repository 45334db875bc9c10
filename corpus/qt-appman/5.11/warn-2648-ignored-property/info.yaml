formatVersion: 1
formatType: am-application
---
id: com.example.radio
icon: 'icon.png'
name:
    en: Phone
    cs: Navigation
    en_US: 'Radio'
code: bkk.sh.qml
runtime: qml
capabilities:
- "cameraAccess"
- call-out
applicationProperties:
    privates: example
    private:
        mimeType: sample
mimeTypes:
- x-scheme-handler/http
