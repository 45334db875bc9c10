{
    formatVersion: 1,
    formatType: am-application
}
# it's "quoted", \ & *starred*
...
---
"id": 'com.example.navigation'

icon: 'no'
name:
    en: 'Radio' # a comment
    en_US: >4-
        Settings
    fr: Navigation
code : 'main.qml'
"runtime": 'qml-inprocess'
capabilities: ['cameraAccess', 'a🙂z']
applicationProperties: {protected: {'theme': sample}}
logging:   
    dlt : {}
categories: [widget]
version: '3.6.0'
...
