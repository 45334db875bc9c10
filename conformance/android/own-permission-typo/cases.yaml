pass-other-word:
  editions: [source, merged, compiled]
  why: Another app may declare this one.
warn-request:
  editions: [source, merged, compiled]
  why: A letter is missing.
  diagnostics:
    - { rule: android/own-permission-typo, line: 4 }
warn-guard:
  editions: [source, merged, compiled]
  why: Names are compared with their case.
  diagnostics:
    - { rule: android/own-permission-typo, line: 5 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `CustomPermissionTypo`, and is told not to.
pass-platform-permission:
  editions: [source]
  why: The request is for the platform's permission, however like the app's own it is.
warn-each-component:
  editions: [source, merged, compiled]
  why: Any kind of component can ask for a misspelt permission.
  diagnostics:
    - { rule: android/own-permission-typo, line: 5 }
    - { rule: android/own-permission-typo, line: 6 }
    - { rule: android/own-permission-typo, line: 7 }
    - { rule: android/own-permission-typo, line: 8 }
pass-both-declared:
  editions: [source, merged, compiled]
  why: Two declared names may be one letter apart.
warn-among-64:
  editions: [source]
  why: The slip is found in an app that declares many permissions.
  diagnostics:
    - { rule: android/own-permission-typo, line: 67 }
