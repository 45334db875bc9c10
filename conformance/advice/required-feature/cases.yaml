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
