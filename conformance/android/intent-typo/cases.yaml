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
warn-two-letters:
  editions: [source, merged, compiled]
  why: Two letters are left out, added or replaced in a long word.
  diagnostics:
    - { rule: android/intent-typo, line: 6 }
    - { rule: android/intent-typo, line: 7 }
    - { rule: android/intent-typo, line: 8 }
warn-one-letter:
  editions: [source, merged, compiled]
  why: One letter is left out, added or replaced.
  diagnostics:
    - { rule: android/intent-typo, line: 6 }
    - { rule: android/intent-typo, line: 7 }
    - { rule: android/intent-typo, line: 8 }
pass-three-letters:
  editions: [source, merged, compiled]
  why: A name that is three letters from the nearest is merely unknown.
warn-first-part:
  editions: [source, merged, compiled]
  why: The slip is in the word `android`.
  diagnostics:
    - { rule: android/intent-typo, line: 6 }
    - { rule: android/intent-typo, line: 7 }
    - { rule: android/intent-typo, line: 8 }
warn-java-constants:
  editions: [source, merged, compiled]
  why: These are the names of constants in Java, and not their values.
  diagnostics:
    - { rule: android/intent-typo, line: 6 }
    - { rule: android/intent-typo, line: 7 }
    - { rule: android/intent-typo, line: 8 }
    - { rule: android/intent-typo, line: 9 }
warn-category-for-action:
  editions: [source, merged, compiled]
  why: The name has `category` where the platform has `action`.
  diagnostics:
    - { rule: android/intent-typo, line: 6 }
warn-category-slip:
  editions: [source, merged, compiled]
  why: Each category is within two letters of one of the platform.
  diagnostics:
    - { rule: android/intent-typo, line: 7 }
    - { rule: android/intent-typo, line: 8 }
    - { rule: android/intent-typo, line: 9 }
pass-rare-names:
  editions: [source, merged, compiled]
  why: The platform defines these, although few apps use them.
