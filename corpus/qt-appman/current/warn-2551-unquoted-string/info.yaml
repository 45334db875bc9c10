formatVersion: 1
formatType: 'am-package'
---
id: com.example.browser
"icon": icon.png
name:
  en: 'Climate'
  C: Music
version: '2.8.2'
applications:
-
  capabilities: call-out
  opengl: {}
  code: ~
  id: "org.example.climate"
  runtime: native
