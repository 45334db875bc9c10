pass-known:
  editions: [source, merged, compiled]
  why: The platform defines both.
pass-unknown:
  editions: [source, merged, compiled]
  why: A later version or a vendor may define these.
warn-slip:
  editions: [source, merged, compiled]
  why: A letter is missing.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
warn-separator:
  editions: [source, merged, compiled]
  why: The name has an underscore.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
warn-misspelt-group:
  editions: [source, merged, compiled]
  why: The number belongs to the API, not to the feature.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
warn-group-left-out:
  editions: [source, merged, compiled]
  why: The feature is in the group `sensor`.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
warn-permission:
  editions: [source, merged, compiled]
  why: A permission is no feature.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
warn-member-of-misspelt-group:
  editions: [source]
  why: The group is `camera`, whatever follows it.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
