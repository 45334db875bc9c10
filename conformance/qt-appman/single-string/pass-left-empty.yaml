formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
categories: [media]
applications:
- id: tuner
  code: main.qml
  runtime: qml
  categories:
  capabilities:
intents:
- id: tune
  requiredCapabilities:
