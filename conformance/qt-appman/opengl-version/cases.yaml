pass-lowest:
  editions: ["5.11", current]
  why: Version 2.0 is the lowest.
pass-largest:
  editions: ["5.11", current]
  why: The numbers have 32 bits.
fail-major-1:
  editions: [current]
  why: Today's loader refuses a major version below 2.
  diagnostics:
    - { rule: qt-appman/opengl-version, line: 11 }
fail-negative-minor:
  editions: [current]
  why: It refuses a minor version below 0.
  diagnostics:
    - { rule: qt-appman/opengl-version, line: 12 }
fail-too-large:
  editions: [current]
  why: It refuses more than 32 bits.
  diagnostics:
    - { rule: qt-appman/opengl-version, line: 11 }
    - { rule: qt-appman/opengl-version, line: 12 }
warn-major-1:
  editions: ["5.11"]
  why: The loader of 5.11 does not look at the numbers; the page on configuration lists none below 2.0.
  diagnostics:
    - { rule: qt-appman/opengl-version, line: 11 }
fail-past-64-bits:
  editions: [current]
  why: The loader refuses a version that fits no signed integer.
  diagnostics:
    - { rule: qt-appman/opengl-version, line: 12 }
