formatVersion: 1

formatType : "am-package"
---
id: com.example.browser
icon: "icon.png"
categories:
 - navigation
 - app
version: '2.5'
applications:
 - id: io.qt.browser
   name:
    en: "Navigation"
    ja: 'example'
    fr: Settings
    de: 'Climate'
   code: "main.qml"

   runtime: qml
   capabilities: ## --- größer als 三
    - 'networkAccess'
   logging: {}
intents:
 - id: 'call'
   visibility: 'public'
   requiredCapabilities: ## --- größer als 三
    - 'locationAccess'
   description:
    es_419: Makes calls
    fr: Finds the way
    ko: Finds the way
   categories:
    - app
    - 'navigation'
