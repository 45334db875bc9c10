%YAML 1.1
---
{formatVersion: 1, formatType: am-application-alias}
---
{"aliasId": a b@c, icon: icon.png, name : {"en": Climate, cs: Climate, ko: Settings, de: Phone}}
