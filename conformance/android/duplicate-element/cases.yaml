pass-other-parents:
  editions: [source, merged, compiled]
  why: Each component has its own metadata.
pass-other-kinds:
  editions: [source, merged, compiled]
  why: A permission may be both declared and requested.
warn-permission:
  editions: [source, merged, compiled]
  why: The second request adds nothing.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
warn-feature:
  editions: [source, merged, compiled]
  why: Only one of the two can count.
  diagnostics:
    - { rule: android/duplicate-element, line: 4 }
warn-meta-data:
  editions: [source, merged, compiled]
  why: One value hides the other.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
warn-service:
  editions: [source, merged, compiled]
  why: Both names mean one class.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
warn-feature-differs:
  editions: [merged, compiled]
  why: Only the merger stops at the difference.
  diagnostics:
    - { rule: android/duplicate-element, line: 4 }
warn-meta-data-differs:
  editions: [merged, compiled]
  why: Only the merger stops at the difference.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
warn-alike-but-for-markers:
  editions: [source]
  why: The order of attributes and a marker are no difference.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
warn-only-features-ignored:
  editions: [source]
  why: Lint's `DuplicateUsesFeature` says nothing of permissions.
  diagnostics:
    - { rule: android/duplicate-element, line: 6 }
pass-library-twice:
  editions: [source]
  why: The merger drops the copy, and the device needs the library once.
warn-two-pairs:
  editions: [source, merged]
  why: Each later request points to the first of its own name.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
    - { rule: android/duplicate-element, line: 6 }
  report:
    diagnostics:
      - { related: [{ path: null, line: 3 }] }
      - { related: [{ path: null, line: 4 }] }
warn-alias-spelt-otherwise:
  editions: [source, merged, compiled]
  why: Both aliases have the same name and target, once they are written in full.
  diagnostics:
    - { rule: android/duplicate-element, line: 6 }
warn-in-other-order:
  editions: [source, merged, compiled]
  why: The order of attributes and children is no difference.
  diagnostics:
    - { rule: android/duplicate-element, line: 10 }
warn-three-apart:
  editions: [source, merged, compiled]
  why: Each later request is reported, whatever stands between them.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
    - { rule: android/duplicate-element, line: 7 }
warn-provider-without-dot:
  editions: [source, merged, compiled]
  why: A name without a dot is in the package too.
  diagnostics:
    - { rule: android/duplicate-element, line: 5 }
warn-permission-thrice:
  editions: [source]
  why: Each repeat is reported, and points at the first request.
  diagnostics:
    - { rule: android/duplicate-element, line: 3 }
    - { rule: android/duplicate-element, line: 4 }
  report:
    diagnostics:
      - related: [{ line: 2 }]
      - related: [{ line: 2 }]
