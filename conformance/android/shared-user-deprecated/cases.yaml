pass-leaving:
  editions: [source, merged, compiled]
  why: New installs do without the id.
warn-in-use:
  editions: [source, merged]
  why: Deprecated since API 29.
  diagnostics:
    - { rule: android/shared-user-deprecated, line: 2 }
pass-built:
  editions: [compiled]
  why: A device takes a shared user id, and the apps of a system image have one.
