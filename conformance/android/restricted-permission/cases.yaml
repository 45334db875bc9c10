pass-removed:
  editions: [source]
  why: The request only removes a library's.
pass-ignored:
  editions: [source]
  why: The developer has told lint that it is meant.
warn-all-packages:
  editions: [source, merged]
  why: A list of queries is nearly always enough.
  diagnostics:
    - { rule: android/restricted-permission, line: 3 }
warn-all-files:
  editions: [source, merged]
  why: Few apps are allowed to see all files.
  diagnostics:
    - { rule: android/restricted-permission, line: 3 }
warn-one-issue-ignored:
  editions: [source]
  why: Lint has an issue for each of the two permissions, and is told of one.
  diagnostics:
    - { rule: android/restricted-permission, line: 4 }
