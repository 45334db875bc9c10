pass-256:
  format: alp
  editions: ["1"]
  why: The innermost element has depth 256.
fail-257:
  format: alp
  editions: ["1"]
  not_binding: all
  why: An empty element counts too.
  diagnostics:
    - { rule: input/too-deep, line: 4 }
pass-256-entities:
  format: alp
  editions: ["1"]
  why: Entities may nest as deep as elements.
fail-257-entities:
  format: alp
  editions: ["1"]
  not_binding: all
  why: One more entity is too many.
  diagnostics:
    - { rule: input/too-deep, line: 7 }
pass-yaml-256:
  format: qt-appman
  editions: ["5.11", current]
  why: Three maps and 253 lists stand inside one another.
fail-yaml-257:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: all
  why: Three maps and 254 lists stand inside one another.
  diagnostics:
    - { rule: input/too-deep, line: 12 }
pass-compiled-256:
  format: android
  editions: [compiled]
  why: The innermost element has depth 256.
