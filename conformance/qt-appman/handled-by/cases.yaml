pass-absent:
  editions: [current]
  why: The application handles its intents without being named.
fail-own-id:
  editions: [current]
  why: The loader refuses even the application's own id.
  diagnostics:
    - { rule: qt-appman/handled-by, line: 12 }
fail-list:
  editions: [current]
  why: No value would do, so the key is at fault and not the type of its value.
  diagnostics:
    - { rule: qt-appman/handled-by, line: 12 }
