pass-as-property:
  editions: ["5.11"]
  why: As a property, the mode may be anything.
fail-unknown:
  editions: ["5.11"]
  not_binding: all
  why: The page lists no modes, and the loader knows five.
  diagnostics:
    - { rule: qt-appman/background-mode, line: 10 }
fail-letter-case:
  editions: ["5.11"]
  not_binding: all
  why: Letter case counts to the loader.
  diagnostics:
    - { rule: qt-appman/background-mode, line: 10 }
