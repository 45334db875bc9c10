%YAML 1.1
---
formatVersion: +1
formatType: am-application
...
---
id: 'pffvhhx.neaxbbhh'
icon: '../a.png'
code: '0x10'
runtime: native
...
