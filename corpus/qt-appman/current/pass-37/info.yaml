formatVersion: 1
formatType: "am-package"
---
id: "com.example.phone" #
icon: "icon.svg"
name: {en: Radio, "cs": example, en-GB: "Climate"} ## --- größer als 三
version: '3.7'
applications: [
  {
    id: 'com.example.radio',
    name: { ## --- größer als 三
      en: "Navigation",
      ko: 'Music'
    },
    categories:   ["navigation", app, "media"],
    code: "xpvgjos.qml",
    runtime: qml,
    supportsApplicationInterface: False,
    "capabilities": [],
    opengl: {
      desktopProfile: "core"
    }
  },
  {id: com.example.settings, icon: "icon.svg", name: {en: example, C: "sample"}, description: {zh: Finds the way}, code:   main, runtime: native, supportsApplicationInterface:   false, "capabilities": [
    "loc\x61\x74\u0069o\u006EAccess",
    sample

  ], opengl: {"desktopProfile" : 'compatibility',}}
]
intents:
  -
    id: open-url
    handlingApplicationId: com.example.radio
    parameterMatch:
      server: [[
        [.5, '', example]
      ], 'a🙂z', Radio]
    handleOnlyWhenRunning: true
    description:   
      en_US: '設定'
      cs : 'Finds the way'
  - {id: "setFrequency", handlingApplicationId: com.example.radio, visibility: private, requiredCapabilities: [
    cameraAccess
  ], parameterMatch: {main: [{
    sample: café < a🙂z नमस्ते
  }, "example"]}, handleOnlyWhenRunning: true, icon: 'icon.svg', name: {en: Music, en_US:   Navigation, de: Phone}} ## --- größer als 三
  -
    id: 'call'
    "handlingApplicationId": com.example.settings
    visibility: "public" # it's "quoted", \ & *starred*
    'handleOnlyWhenRunning':   True
    icon: icon.png
    name:
      en: "Music"
      zh: Radio
      de: Settings
    categories:
      - "\u0061pp"
