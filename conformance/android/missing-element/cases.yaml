pass-library:
  editions: [source]
  why: Another file may bring the application.
pass-target-29:
  editions: [merged, compiled]
  why: A device tolerates the lack up to API 29.
pass-instrumentation:
  editions: [merged, compiled]
  why: An instrumentation will do instead.
fail-no-application:
  editions: ["2010"]
  why: The page requires an application.
  diagnostics:
    - { rule: android/missing-element, line: 2 }
fail-only-instrumentation:
  editions: ["2010"]
  why: The page makes no exception for an instrumentation.
  diagnostics:
    - { rule: android/missing-element, line: 2 }
fail-target-30:
  editions: [merged, compiled]
  why: From API 30 a device refuses a package with nothing in it.
  diagnostics:
    - { rule: android/missing-element, line: 2 }
