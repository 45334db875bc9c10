'formatVersion': 1
'formatType': "am-package"
...
---
'id': 'org.example.music'
icon: 'icon.png'
applications:

- code: |-
    Main.qml
  id : 'io.qt.radio'
  runtime: qml # a comment
...
