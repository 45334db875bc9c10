---
#key: [value
'formatVersion': 1
"formatType": "am-application"
... ## --- größer als 三

---
# it's "quoted", \ & *starred*
"nam\u0065":
    'en':   'Climate'
"icon": "icon.svg" ## --- größer als 三
'code': "main.qml"

"id": 'com.example.browser'
# it's "quoted", \ & *starred*
'runtime': 'qml'
...
