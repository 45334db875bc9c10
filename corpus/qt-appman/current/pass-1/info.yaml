---
#key: [value
'formatVersion': 1
"formatType": "am-package"
... ## --- größer als 三

---
# it's "quoted", \ & *starred*
"id":   "com.example.browser" ## --- größer als 三
#
'icon': 'icon.svg'
'applications': ## --- größer als 三
- 'id': 'com.example.settings' #

  "code": "main"
  # it's "quoted", \ & *starred*
  'runtime': 'native'
...
