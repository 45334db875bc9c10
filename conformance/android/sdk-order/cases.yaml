pass-equal:
  editions: [source, merged, compiled]
  why: All three may be the same.
pass-by-number:
  editions: [source, merged, compiled]
  why: Levels are compared as numbers.
warn-target-below:
  editions: [source, merged, compiled]
  why: The app targets a version that it does not run on.
  diagnostics:
    - { rule: android/sdk-order, line: 3 }
warn-maximum-below:
  editions: [source, merged, compiled]
  why: No version is left.
  diagnostics:
    - { rule: android/sdk-order, line: 3 }
