pass-own:
  editions: [source, merged, compiled]
  why: The name only ends alike.
warn-for-request:
  editions: [source, merged, compiled]
  why: The app does not get the camera by this.
  diagnostics:
    - { rule: android/reserved-permission, line: 3 }
