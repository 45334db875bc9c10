pass-in-process:
  editions: ["5.11", current]
  why: The page lists this runtime; it has no quick launching.
  normal:
    manifest: { runtime: "qml-inprocess", supportsApplicationInterface: false }
warn-plugin:
  editions: ["5.11", current]
  why: A plugin may provide another runtime, and take any of the parameters.
  diagnostics:
    - { rule: qt-appman/unknown-runtime, line: 9 }
warn-misspelt-in-process:
  editions: ["5.11", current]
  why: The page's second table has a spelling that does not exist.
  diagnostics:
    - { rule: qt-appman/unknown-runtime, line: 9 }
warn-with-parameters:
  editions: ["5.11", current]
  why: What a plugin reads is not known, so any documented parameter and any code may go with it.
  normal:
    manifest: { supportsApplicationInterface: false, runtimeParameters: { loadDummyData: null } }
  diagnostics:
    - { rule: qt-appman/unknown-runtime, line: 9 }
