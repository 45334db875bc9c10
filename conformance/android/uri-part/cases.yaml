pass-wildcards:
  editions: [source, merged, compiled]
  why: A host may start with a star, or be one.
warn-scheme-punctuation:
  editions: [source, merged, compiled]
  why: The scheme ends before the colon.
  diagnostics:
    - { rule: android/uri-part, line: 7 }
warn-host-with-path:
  editions: [source, merged, compiled]
  why: The path has attributes of its own.
  diagnostics:
    - { rule: android/uri-part, line: 7 }
warn-host-with-port:
  editions: [source, merged, compiled]
  why: The port has an attribute of its own.
  diagnostics:
    - { rule: android/uri-part, line: 7 }
warn-inner-wildcard:
  editions: [source, merged, compiled]
  why: A star inside a host is an ordinary character.
  diagnostics:
    - { rule: android/uri-part, line: 7 }
pass-ignored-by-earlier-id:
  editions: [source]
  why: Lint still takes the id that `AppLinkUrlError` had before.
warn-colon-or-slash:
  editions: [source, merged, compiled]
  why: A colon or a slash alone keeps a scheme from matching.
  diagnostics:
    - { rule: android/uri-part, line: 7 }
    - { rule: android/uri-part, line: 8 }
