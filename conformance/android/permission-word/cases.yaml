pass-empty:
  editions: [source, merged, compiled]
  why: An empty value lifts the application's permission.
warn-true:
  editions: [source, merged, compiled]
  why: The attribute is no switch.
  diagnostics:
    - { rule: android/permission-word, line: 4 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `KnownPermissionError`, and is told not to.
