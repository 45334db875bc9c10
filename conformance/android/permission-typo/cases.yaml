pass-of-others:
  editions: [source, merged, compiled]
  why: Other packages and modules define permissions of their own.
warn-letter:
  editions: [source, merged, compiled]
  why: One letter is missing.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-letter-case:
  editions: [source, merged, compiled]
  why: Names are case-sensitive.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-prefix:
  editions: [source, merged, compiled]
  why: The prefix is misspelt.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-java-constant:
  editions: [source, merged, compiled]
  why: This is the name of the constant, not its value.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-other-prefix:
  editions: [source, merged, compiled]
  why: This permission has a prefix of its own.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-no-prefix:
  editions: [source, merged, compiled]
  why: The name is given in full.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-on-component:
  editions: [source, merged, compiled]
  why: No caller can hold a misspelt permission.
  diagnostics:
    - { rule: android/permission-typo, line: 4 }
warn-two-letters:
  editions: [source, merged, compiled]
  why: Two letters are missing, added or changed.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
    - { rule: android/permission-typo, line: 4 }
    - { rule: android/permission-typo, line: 5 }
pass-three-letters:
  editions: [source, merged, compiled]
  why: Three letters away, a name may be that of a later release.
warn-two-letters-in-prefix:
  editions: [source, merged, compiled]
  why: The prefix is two slips away from the platform's.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
    - { rule: android/permission-typo, line: 4 }
pass-three-letters-in-prefix:
  editions: [source, merged, compiled]
  why: A prefix that is further from the platform's belongs to someone else.
pass-ignored:
  editions: [source]
  why: Lint reports this as `SystemPermissionTypo`, and is told not to.
warn-short-without-prefix:
  editions: [source, merged, compiled]
  why: Even the shortest name needs its prefix.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-two-other-letters:
  editions: [source, merged, compiled]
  why: Two letters are replaced by ones that the right name lacks.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
warn-qualified-constants:
  editions: [source, merged, compiled]
  why: Both are ways to name the constant in Java.
  diagnostics:
    - { rule: android/permission-typo, line: 3 }
    - { rule: android/permission-typo, line: 4 }
