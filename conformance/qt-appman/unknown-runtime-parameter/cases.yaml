pass-later-parameters:
  editions: [current]
  why: Today's page adds these, in its table or in its example.
warn-misspelt:
  editions: ["5.11", current]
  why: The runtime ignores what it does not know.
  diagnostics:
    - { rule: qt-appman/unknown-runtime-parameter, line: 11 }
  normal:
    manifest: { runtimeParameters: { loadDummyDate: true } }
warn-later-parameters:
  editions: ["5.11"]
  why: Release 5.11 does not know these.
  diagnostics:
    - { rule: qt-appman/unknown-runtime-parameter, line: 11 }
    - { rule: qt-appman/unknown-runtime-parameter, line: 12 }
warn-later-parameter-for-native:
  editions: ["5.11"]
  why: Release 5.11 has no `resources` for any runtime, so it is only unknown.
  diagnostics:
    - { rule: qt-appman/unknown-runtime-parameter, line: 11 }
