pass-placeholder:
  editions: [source]
  why: The merger fills it in.
warn-no-dollar:
  editions: [source]
  why: Braces alone are plain text.
  diagnostics:
    - { rule: android/placeholder-syntax, line: 4 }
warn-no-braces:
  editions: [source]
  why: That is Gradle's own syntax, not the merger's.
  diagnostics:
    - { rule: android/placeholder-syntax, line: 4 }
