{formatVersion: 1, formatType:   am-package}
---
{id:   com.example.phone, icon: x.png, name: {en: Settings, ko: Radio}, categories: widget, version: '2.8.2', applications: [
  {
    name: {en: Climate, en_US: Climate},
    code : main.qml,
    id: org.example.navigation,
    description: {de: Finds the way, cs: Finds the way}, #
    runtimeParameters: {importPaths: ['../shared']},
    runtime: qml, #key: [value
    capabilities: locationAccess
  },
  {runtime: native, applicationProperties: {}, id: org.example.browser, code: main, capabilities: [networkAccess]}
], intents: [{id:   sample, handleOnlyWhenRunning: true, name: {
  en: Climate,
  sr_RS@latin : Navigation
}, handlingApplicationId: org.example.browser}, {
  id: share,

  handlingApplicationId: org.example.browser
}, {id: activate-app, handlingApplicationId: org.example.browser, visibility: private, requiredCapabilities : [
  networkAccess
#key: [value
], parameterMatch: {
  theme: main,
  autostart: {},
  priority: example
}, description: {
  zh: Finds the way,
  fr: Finds the way
}}]}