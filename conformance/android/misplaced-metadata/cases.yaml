pass-in-application:
  editions: [source, merged, compiled]
  why: Maps looks there.
pass-in-both:
  editions: [source, merged, compiled]
  why: The copy in the activity does no harm.
warn-in-activity:
  editions: [source, merged, compiled]
  why: Maps does not look there.
  diagnostics:
    - { rule: android/misplaced-metadata, line: 5 }
warn-each-component:
  editions: [source, merged, compiled]
  why: No kind of component is searched for these keys.
  diagnostics:
    - { rule: android/misplaced-metadata, line: 6 }
    - { rule: android/misplaced-metadata, line: 9 }
    - { rule: android/misplaced-metadata, line: 12 }
    - { rule: android/misplaced-metadata, line: 15 }
warn-other-key-in-place:
  editions: [source, merged, compiled]
  why: One key in the application does not stand in for another.
  diagnostics:
    - { rule: android/misplaced-metadata, line: 6 }
