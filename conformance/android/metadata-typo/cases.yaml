pass-other-key:
  editions: [source, merged, compiled]
  why: Libraries have many more keys than we know.
warn-no-underscore:
  editions: [source, merged, compiled]
  why: Maps asks for the key with its underscore.
  diagnostics:
    - { rule: android/metadata-typo, line: 4 }
warn-each-library:
  editions: [source, merged, compiled]
  why: Each key is a slip away from one that a library of Google reads.
  diagnostics:
    - { rule: android/metadata-typo, line: 4 }
    - { rule: android/metadata-typo, line: 5 }
    - { rule: android/metadata-typo, line: 6 }
