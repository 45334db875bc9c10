formatVersion: 1
formatType: am-application

---
"id": com.example.navigation
icon: 'icon.png'
#key: [value
name:
  en: 'Music'
  ja: "Radio"
code: 'main.qml'
runtime: 'qml'
"capabilities":
  - call-out
opengl: {}
