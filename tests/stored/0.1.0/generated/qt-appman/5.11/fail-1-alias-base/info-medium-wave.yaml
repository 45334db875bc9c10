---
{ #
   "formatVersion" : 1, # it's "quoted", \ & *starred*
   'formatType': "am-application-alias", #key: [value
} ## --- größer als 三
--- {"aliasId": "VATMN.JFA9G.3@tQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQQz", 'icon': 'rAMEPW''-.svg', "name": {
   'en': "नमस्ते #Größe\r\nsample", # it's "quoted", \ & *starred*
}, "documentUrl": 'नमस्ते'}
