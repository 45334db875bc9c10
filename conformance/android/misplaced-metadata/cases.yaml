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
