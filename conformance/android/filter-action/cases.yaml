pass-action:
  editions: [source, merged, compiled]
  why: An action alone makes a filter.
warn-category-only:
  editions: [source, merged, compiled]
  why: The device drops the filter, so the app has no launcher icon.
  diagnostics:
    - { rule: android/filter-action, line: 5 }
