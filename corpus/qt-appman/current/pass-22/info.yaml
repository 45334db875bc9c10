%YAML 1.1
---
"fo\u0072\U0000006datVers\U00000069on": 1
"forma\U00000074Ty\x70e": "am-package"
---
'id': "M2`#66q"
'icon': 'icon.svg'
'name':
  'en': "Climate"
  'ko': 'Climate'
  "de": 'Settings'
  'ja': "Привет sample"
"version": |-
  1.0.5
"applications":
- "id": "com.example.radio"
  "name":
    "en": 'Phone'
    "sr_RS@latin": 'Radio'
    "ja": 'Settings'
  "code": 'main.qml'
  "runtime": "qml"
  'runtimeParameters': {
    'environmentVariables': {
      "QT_LOGGING_RULES": 'main'
    },
    "quitTime": 250
  }
  'capabilities':
  - 'call-out'
  'opengl':
    'esMinorVersion': 0
    "esMajorVersion": 2
  'logging': {}
- 'id': "io.qt.phone"
  'icon': 'icon.png'
  "categories": ["widget"]
  "code": "main.qml"
  "runtime": "qml"
  'capabilities': ["networkAccess"]
  'applicationProperties': {}
  'logging':
    'dlt': {}
"intents":
- "id": "Photo Viewer"
  "categories": []
  "handlingApplicationId": 'io.qt.phone'