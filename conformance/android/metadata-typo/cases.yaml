pass-other-key:
  editions: [source, merged, compiled]
  why: Libraries have many more keys than we know.
warn-no-underscore:
  editions: [source, merged, compiled]
  why: Maps asks for the key with its underscore.
  diagnostics:
    - { rule: android/metadata-typo, line: 4 }
