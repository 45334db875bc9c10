pass-apart:
  editions: [source, merged, compiled]
  why: The link has a filter of its own.
pass-second-filter:
  editions: [source, merged, compiled]
  why: The first filter still gives the icon.
warn-scheme:
  editions: [source, merged, compiled]
  why: An intent without data does not match a filter with a scheme.
  diagnostics:
    - { rule: android/launcher-data, line: 9 }
