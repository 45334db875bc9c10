pass-spread:
  editions: [source, merged, compiled]
  why: The parts of a URI may stand on separate elements, in any order.
warn-no-scheme:
  editions: [source, merged, compiled]
  why: The host is ignored.
  diagnostics:
    - { rule: android/incomplete-uri, line: 7 }
warn-no-host:
  editions: [source, merged, compiled]
  why: The path is ignored, so the filter matches every file.
  diagnostics:
    - { rule: android/incomplete-uri, line: 8 }
warn-port-apart:
  editions: [source, merged, compiled]
  why: A port is read only together with a host.
  diagnostics:
    - { rule: android/incomplete-uri, line: 8 }
warn-relative-path-without-host:
  editions: [source, merged, compiled]
  why: A path that is ignored has no second finding for its missing slash.
  diagnostics:
    - { rule: android/incomplete-uri, line: 7 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `AppLinkUrlError`, and is told not to.
pass-port-with-host:
  editions: [source]
  why: The port stands on the element of its host.
warn-each-path:
  editions: [source, compiled]
  why: Every kind of path needs a host.
  diagnostics:
    - { rule: android/incomplete-uri, line: 8 }
    - { rule: android/incomplete-uri, line: 9 }
    - { rule: android/incomplete-uri, line: 10 }
    - { rule: android/incomplete-uri, line: 11 }
    - { rule: android/incomplete-uri, line: 12 }
