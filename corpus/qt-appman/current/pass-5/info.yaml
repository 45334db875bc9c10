%YAML 1.2
--- {'formatVersion': 1, 'formatType': 'am-application'}
---
{
  'capabilities': [
    'main',
    'call-out'
  ],
  "na\x6De": {"en": 'Radio'},
  "code": "main.qml",
  'mimeTypes': ['x-scheme-handler/x-radio'],
  'runtime': "qml",
  "id": "org.example.climate",
  'icon': 'icon.png',
  "version": '2.7'
}