pass-own:
  editions: [source, merged, compiled]
  why: Apps and vendors make up names in the platform's namespace.
pass-action-in-name:
  editions: [source, merged, compiled]
  why: This name does have `ACTION_` in it.
warn-slip:
  editions: [source, merged, compiled]
  why: A letter is missing.
  diagnostics:
    - { rule: android/intent-typo, line: 6 }
warn-constant:
  editions: [source, merged, compiled]
  why: That is the name of the constant, not its value.
  diagnostics:
    - { rule: android/intent-typo, line: 6 }
warn-lower-case:
  editions: [source, merged, compiled]
  why: Names are compared with their case.
  diagnostics:
    - { rule: android/intent-typo, line: 7 }
warn-action-for-category:
  editions: [source, merged, compiled]
  why: The name of a category has `category` in it.
  diagnostics:
    - { rule: android/intent-typo, line: 7 }
