pass-documented-spelling:
  editions: ["1"]
  why: Two keys are documented with capitals.
pass-unknown-elements:
  editions: ["1"]
  why: Unknown properties and keys are legal, and are registered.
  normal:
    properties:
      - {}
      - {}
      - { property: application, which: 0, key: DownloadIcon0, value: down.png }
      - { property: statusslip, which: 0, key: library, value: libclock.so }
      - { property: statusslip, which: 0, key: enable-theme, value: maybe }
pass-key-of-other-property:
  editions: ["1"]
  why: The page gives a key its meaning only within its own property.
warn-property:
  editions: ["1"]
  why: Application is not the documented property.
  diagnostics:
    - { rule: alp/letter-case, line: 2 }
warn-key:
  editions: ["1"]
  why: default_env is not the documented key, and keeps its spelling.
  diagnostics:
    - { rule: alp/letter-case, line: 5 }
  normal:
    properties: [{}, {}, { key: default_env }]
