formatVersion: 1

formatType: am-package # it's "quoted", \ & *starred*
---

id: com.example.settings
icon: icon.png
name:
  en: Radio
  fr: Settings
version: '1.1.3'

applications:   
- {id: com.example.phone, code: Main, runtime: native, capabilities: call-out, opengl: {}}
- id: org.example.navigation
  code: main.qml
#
  runtime: qml
intents:
- {
  id: activate-app
}
