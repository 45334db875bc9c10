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
warn-service:
  editions: [source, merged, compiled]
  why: The service spells the class of the application in full.
  diagnostics:
    - { rule: android/application-class, line: 4 }
warn-receiver:
  editions: [source, merged, compiled]
  why: The receiver spells the class of the application in full.
  diagnostics:
    - { rule: android/application-class, line: 4 }
warn-provider:
  editions: [source, merged, compiled]
  why: The provider spells the class of the application in full.
  diagnostics:
    - { rule: android/application-class, line: 4 }
