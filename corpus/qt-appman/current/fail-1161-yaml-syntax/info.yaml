---
'formatVersion' : one
                   indented: too far
'formatType':   'am-application'
---
"id": "io.qt.phone"
'icon': "icon.png"
"name":
  'en' : "Phone"
  "\U0000006bo":   'Settings'
"code": "qrc:///Zz7"
"runtime" : 'native'
# a comment
"capabilities":
- 'networkAccess'
- "cameraAccess"
'opengl':
  "desktopProfile": 'compatibility'
