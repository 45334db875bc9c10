pass-directive:
  editions: [current]
  why: A directive settles what yes means.
  normal:
    manifest: { supportsApplicationInterface: true }
pass-string-in-yaml-1-2:
  editions: [current]
  why: So does the other directive.
  normal:
    manifest: { applicationProperties: { private: { muted: "yes", mask: 10 } } }
warn-yes:
  editions: [current]
  why: This file stops loading in 6.13.
  diagnostics:
    - { rule: qt-appman/ambiguous-scalar, line: 10 }
  normal:
    manifest: { supportsApplicationInterface: true }
warn-intent:
  editions: [current]
  why: So does this one.
  diagnostics:
    - { rule: qt-appman/ambiguous-scalar, line: 12 }
  normal:
    manifest: { intents: [{ handleOnlyWhenRunning: false }] }
warn-property:
  editions: [current]
  why: This property turns into a string in 6.13.
  diagnostics:
    - { rule: qt-appman/ambiguous-scalar, line: 12 }
  normal:
    manifest: { applicationProperties: { private: { muted: false } } }
warn-numbers:
  editions: [current]
  why: Octal and grouped numbers change their meaning too.
  diagnostics:
    - { rule: qt-appman/ambiguous-scalar, line: 12 }
    - { rule: qt-appman/ambiguous-scalar, line: 13 }
  normal:
    manifest: { applicationProperties: { private: { mask: 8, rate: 44100 } } }
pass-fractions:
  editions: [current]
  why: These numbers are the same in YAML 1.1 and 1.2.
  normal:
    manifest: { applicationProperties: { private: { gain: 0.5, step: -2.25 } } }
warn-in-list:
  editions: [current]
  why: The items of a list among the properties change their meaning too.
  diagnostics:
    - { rule: qt-appman/ambiguous-scalar, line: 14 }
    - { rule: qt-appman/ambiguous-scalar, line: 15 }
