pass-link:
  editions: [source, merged, compiled]
  why: The filter has both categories.
pass-own-category:
  editions: [source, merged, compiled]
  why: A caller that asks for this category may well name the activity too.
warn-link:
  editions: [source, merged, compiled]
  why: Every implicit intent has the category `DEFAULT`.
  diagnostics:
    - { rule: android/default-category, line: 5 }
warn-share:
  editions: [source, merged, compiled]
  why: The share sheet lists only filters with the category `DEFAULT`.
  diagnostics:
    - { rule: android/default-category, line: 5 }
