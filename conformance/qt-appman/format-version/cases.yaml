pass-hexadecimal:
  editions: ["5.11", current]
  why: Any spelling of the integer 1 will do.
  normal:
    header: { formatVersion: 1 }
fail-two:
  editions: ["5.11", current]
  why: There is no version 2.
  diagnostics:
    - { rule: qt-appman/format-version, line: 1 }
fail-zero:
  editions: ["5.11", current]
  why: There is no version 0.
  diagnostics:
    - { rule: qt-appman/format-version, line: 1 }
fail-word:
  editions: ["5.11", current]
  why: The version is an integer.
  diagnostics:
    - { rule: qt-appman/format-version, line: 1 }
fail-quoted:
  editions: ["5.11", current]
  not_binding: [current]
  why: In quotes, 1 is a string, and the page asks for an int; the loaders convert it.
  diagnostics:
    - { rule: qt-appman/format-version, line: 1 }
fail-package:
  editions: [current]
  why: A package has the same version.
  diagnostics:
    - { rule: qt-appman/format-version, line: 1 }
