pass-optional-strings:
  editions: ["5.11", current]
  why: Other strings may be empty.
  normal:
    manifest: { version: "" }
fail-id:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: The loaders refuse an empty id.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 4 }
fail-code:
  editions: ["5.11", current]
  why: The page requires code, and a key with nothing after it has none.
  report: { diagnostics: [{ column: 1, end_line: 8, end_column: 5 }] }
  diagnostics:
    - { rule: qt-appman/empty-value, line: 8 }
fail-runtime:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: The loaders refuse an empty runtime.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 9 }
fail-null:
  editions: ["5.11"]
  why: The page requires code as a string, and the loader reads null as an empty one.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 8 }
fail-in-package:
  editions: [current]
  why: The same holds for a package and its applications.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 4 }
    - { rule: qt-appman/empty-value, line: 7 }
    - { rule: qt-appman/empty-value, line: 8 }
    - { rule: qt-appman/empty-value, line: 9 }
fail-intent-id:
  editions: [current]
  why: The id of an intent is not empty.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 11 }
fail-byte-order-mark:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Qt drops a byte-order mark from the start of a scalar, which leaves no code.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 8 }
fail-nul:
  editions: ["5.11"]
  not_binding: all
  why: Release 5.11 cuts text at a NUL, which leaves no code.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 8 }
fail-two-intent-ids:
  editions: [current]
  why: Each empty id is a fault of its own, and no repeat.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 11 }
    - { rule: qt-appman/empty-value, line: 12 }
fail-id-of-handler:
  editions: [current]
  why: While an application has no id, the handler of an intent is not judged.
  diagnostics:
    - { rule: qt-appman/empty-value, line: 7 }
