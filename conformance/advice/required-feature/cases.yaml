pass-stated:
  editions: [source, merged, compiled]
  why: The app says that it needs the hardware.
warn-by-default:
  editions: [source, merged, compiled]
  why: A feature is required unless it says otherwise.
  diagnostics:
    - { rule: advice/required-feature, line: 3 }
pass-ignored:
  editions: [source]
  why: Lint has three issues on required hardware, and is told of each.
warn-each:
  editions: [source, merged]
  why: Many devices lack each of these.
  diagnostics:
    - { rule: advice/required-feature, line: 3 }
    - { rule: advice/required-feature, line: 4 }
    - { rule: advice/required-feature, line: 5 }
    - { rule: advice/required-feature, line: 6 }
    - { rule: advice/required-feature, line: 7 }
pass-common:
  editions: [source, merged]
  why: Nearly every device has Wi-Fi.
