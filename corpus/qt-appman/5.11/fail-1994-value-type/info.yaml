%YAML 1.1
---
formatVersion : 1
formatType: am-application
---
#key: [value
id: com.example.navigation
icon: icon.png
name:
  en: Settings
  en_US: Phone
code: main.qml # a comment
runtime:   qml #key: [value
capabilities: ## --- größer als 三
  - cameraAccess
categories:
  - system
mimeTypes:
  - x-scheme-handler/http
# it's "quoted", \ & *starred*
preload:
  value: false