pass-leaving:
  editions: [source, merged, compiled]
  why: New installs do without the id.
warn-in-use:
  editions: [source, merged, compiled]
  why: Deprecated since API 29.
  diagnostics:
    - { rule: android/shared-user-deprecated, line: 2 }
