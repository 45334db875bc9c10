pass-quoted:
  editions: ["5.11", current]
  why: In quotes, any key is a string.
  normal:
    manifest: { applicationProperties: { private: { "1": "first", "on": "air" } } }
pass-yaml-1-2:
  editions: [current]
  why: In YAML 1.2, which releases after 6.9 read, on and y are strings.
warn-number:
  editions: ["5.11"]
  why: Release 5.11 converts the key and warns.
  diagnostics:
    - { rule: qt-appman/non-string-key, line: 12 }
fail-number:
  editions: [current]
  why: Today's loader takes only strings as keys.
  diagnostics:
    - { rule: qt-appman/non-string-key, line: 12 }
fail-coordinate:
  editions: [current]
  why: In YAML 1.1, y is a boolean, however deep it stands.
  diagnostics:
    - { rule: qt-appman/non-string-key, line: 14 }
fail-list:
  editions: [current]
  why: A list is not a string.
  diagnostics:
    - { rule: qt-appman/non-string-key, line: 12 }
fail-null-variable:
  editions: [current]
  why: The names of variables are keys too.
  diagnostics:
    - { rule: qt-appman/non-string-key, line: 12 }
fail-among-parameters:
  editions: [current]
  why: A parameter that would be ignored must still have a string for its key.
  diagnostics:
    - { rule: qt-appman/non-string-key, line: 11 }
warn-boolean:
  editions: ["5.11"]
  why: Release 5.11 files the value under `false`, and warns.
  diagnostics:
    - { rule: qt-appman/non-string-key, line: 12 }
  normal:
    manifest: { applicationProperties: { private: { "false": first } } }
