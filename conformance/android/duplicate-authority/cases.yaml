pass-distinct:
  editions: [source, merged, compiled]
  why: Each provider has its own.
warn-in-list:
  editions: [source, merged, compiled]
  why: Each name of a list is claimed.
  diagnostics:
    - { rule: android/duplicate-authority, line: 5 }
warn-placeholder:
  editions: [source]
  why: The placeholder has one value.
  diagnostics:
    - { rule: android/duplicate-authority, line: 5 }
pass-empty-items:
  editions: [source]
  why: An empty item of a list is no authority.
warn-whole-list:
  editions: [source, merged, compiled]
  why: Each later provider is reported once, however many authorities it shares.
  diagnostics:
    - { rule: android/duplicate-authority, line: 5 }
    - { rule: android/duplicate-authority, line: 6 }
