pass-load-dummy-data:
  editions: ["5.11"]
  why: In 5.11 this parameter is not yet deprecated.
  normal:
    manifest: { runtimeParameters: { loadDummyData: true } }
pass-names-as-properties:
  editions: ["5.11", current]
  why: The page sends deprecated settings to applicationProperties.
warn-preload:
  editions: ["5.11"]
  why: The page deprecates preload.
  detected: { unnamed: qt-appman 5.11 }
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
  normal:
    manifest: { preload: true }
warn-importance:
  editions: ["5.11"]
  why: The page deprecates importance.
  detected: { unnamed: qt-appman 5.11 }
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
  normal:
    manifest: { importance: 0.5 }
warn-whole-importance:
  editions: ["5.11"]
  why: An integer is a real number too.
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
warn-background-never:
  editions: ["5.11"]
  why: The loader takes the mode never, and warns that the key is deprecated.
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
  normal:
    manifest: { backgroundMode: "never" }
warn-background-voip:
  editions: ["5.11"]
  why: The loader takes the mode voip, and warns that the key is deprecated.
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
  normal:
    manifest: { backgroundMode: "voip" }
warn-background-audio:
  editions: ["5.11"]
  why: The loader takes the mode audio, and warns that the key is deprecated.
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
  normal:
    manifest: { backgroundMode: "audio" }
warn-background-location:
  editions: ["5.11"]
  why: The loader takes the mode location, and warns that the key is deprecated.
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
  normal:
    manifest: { backgroundMode: "location" }
warn-background-auto:
  editions: ["5.11"]
  why: The loader takes the mode auto, and warns that the key is deprecated.
  detected: { unnamed: qt-appman 5.11 }
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
  normal:
    manifest: { backgroundMode: "auto" }
warn-environment-variables:
  editions: ["5.11", current]
  why: The variables have moved to runtimeParameters.
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 10 }
warn-load-dummy-data:
  editions: [current]
  why: Today's page deprecates this parameter.
  diagnostics:
    - { rule: qt-appman/deprecated-key, line: 11 }
