formatVersion: 1
formatType: am-package
---
id: com.example.radio
icon: icon.png
applications: []
intents:
- id: tune
  handlingApplicationId: tuner
