pass-false:
  editions: ["5.5", current]
  why: The indicator area may be hidden.
warn-word:
  editions: [current]
  why: The installer takes any text.
  diagnostics:
    - { rule: tizen/indicator-display, line: 5 }
