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
warn-other-brackets:
  editions: [source]
  why: The merger knows neither parentheses nor doubled braces.
  diagnostics:
    - { rule: android/placeholder-syntax, line: 4 }
    - { rule: android/placeholder-syntax, line: 5 }
