%YAML 1.1
--- {'formatVersion': 1, 'formatType': 'am-application'}
---
{
  'runtime': "qml",
  'name': {
    "en": "Radio"
  },
  'applicationProperties': {},
  "icon": 'icon.png',
  "id": "org.example.climate",
  'capabilities': ['call-out'],
  'code': "main.qml"
}