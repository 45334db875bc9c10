"formatVersion": +1
"formatType": 'am-application'
...
---
'id': |-
  com.example.climate
"icon": "icon.png"
'name':
  "en": 'Navigation'
  'ko': 'Phone'
"code": 'qrc:///pxja'
'runtime': 'native'
'runtimeParameters':
  'arguments':
  - '-platform'
'capabilities': ['Radio']
"applicationProperties": {}
"mimeTypes":
- "image/png"
'backgroundMode': 'unlisted'
...
