pass-one:
  editions: ["2010", source, merged, compiled]
  why: One application.
fail-two:
  editions: ["2010"]
  why: The page asks for "an" application, and does not forbid a second.
  not_binding: all
  diagnostics:
    - { rule: android/duplicate-application, line: 4 }
warn-two:
  editions: [source, merged, compiled]
  why: A device skips the second.
  diagnostics:
    - { rule: android/duplicate-application, line: 4 }
