pass-one-each:
  editions: [source, merged, compiled]
  why: Two elements ask for both.
fail-neither:
  editions: [source, merged]
  why: The element asks for nothing.
  diagnostics:
    - { rule: android/feature-kind, line: 3 }
fail-both:
  editions: [source, merged]
  why: One element cannot ask for both.
  diagnostics:
    - { rule: android/feature-kind, line: 3 }
fail-in-group:
  editions: [source, merged]
  why: A group holds its features to the same rule.
  diagnostics:
    - { rule: android/feature-kind, line: 4 }
warn-both:
  editions: [compiled]
  why: A device ignores the version of OpenGL ES beside a name.
  diagnostics:
    - { rule: android/feature-kind, line: 3 }
warn-neither:
  editions: [compiled]
  why: A device takes this for a request for no version of OpenGL ES.
  diagnostics:
    - { rule: android/feature-kind, line: 3 }
fail-unprefixed:
  editions: [source, merged]
  why: A name without its prefix does not count, and is reported once.
  diagnostics:
    - { rule: android/feature-kind, line: 3 }
