pass-path:
  editions: [source, merged, compiled]
  why: Only the scheme, the host and the type are to be in lower case.
pass-escape:
  editions: [source, merged, compiled]
  why: The capital is a digit of an escape, which compiles to a small letter.
pass-reference:
  editions: [source, merged, compiled]
  why: The name of a resource is not the scheme.
pass-placeholder:
  editions: [source]
  why: The name of a placeholder is not the scheme.
warn-scheme:
  editions: [source, merged, compiled]
  why: Schemes are matched in their letter case.
  diagnostics:
    - { rule: android/data-case, line: 7 }
warn-host:
  editions: [source, merged, compiled]
  why: The page and lint ask for a host in lower case.
  diagnostics:
    - { rule: android/data-case, line: 7 }
warn-mime-type:
  editions: [source, merged, compiled]
  why: MIME types are matched in their letter case.
  diagnostics:
    - { rule: android/data-case, line: 7 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `AppLinkUrlError`, and is told not to.
