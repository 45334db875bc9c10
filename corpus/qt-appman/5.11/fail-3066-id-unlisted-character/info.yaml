%YAML 1.1
---
{formatVersion: 1, formatType: "am-application"}
--- {code: "main", runtime: 'native', name: {en: Climate}, id: "alxdqv qbjc", icon: icon.png}
