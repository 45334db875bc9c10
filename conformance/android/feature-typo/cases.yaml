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
warn-first-part:
  editions: [source, merged, compiled]
  why: The slip is in the word `android`.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
warn-wrong-group:
  editions: [source, merged, compiled]
  why: The camera is hardware, and printing is software.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
    - { rule: android/feature-typo, line: 4 }
warn-each-group-left-out:
  editions: [source, merged, compiled]
  why: These features are in the groups `sensor`, `location` and `type`.
  diagnostics:
    - { rule: android/feature-typo, line: 3 }
    - { rule: android/feature-typo, line: 4 }
    - { rule: android/feature-typo, line: 5 }
pass-of-a-vendor:
  editions: [source, merged, compiled]
  why: A vendor may use the same words under its own name.
