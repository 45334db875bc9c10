pass-other-package:
  editions: [source, merged, compiled]
  why: The two classes only share a simple name.
warn-activity:
  editions: [source, merged, compiled]
  why: Both names mean one class.
  diagnostics:
    - { rule: android/application-class, line: 4 }
pass-longer-name:
  editions: [source]
  why: The activity's name only ends like the application's.
