%YAML 1.1
---
'formatVersion': 0b1
'formatType': "am-application"
...
---
'id': 'PFVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVV'
'icon': 'lzxulza.svg'
'name':
   "en": "Settings"
   "de": "Phone"
'code': "app"
"runtime": "native"
"\u0063apab\u0069litie\x73":
   - 'call-out'
"categories":
   - "media"
...
