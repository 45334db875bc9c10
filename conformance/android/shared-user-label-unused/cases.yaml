pass-with-id:
  editions: ["2010"]
  why: The label has an id to name.
warn-alone:
  editions: ["2010", source, merged, compiled]
  why: The label means nothing without an id.
  diagnostics:
    - { rule: android/shared-user-label-unused, line: 2 }
