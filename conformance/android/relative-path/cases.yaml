pass-suffix:
  editions: [source, merged, compiled]
  why: A suffix is the end of a path.
warn-second-data:
  editions: [source, merged, compiled]
  why: aapt2 looks only at the first `<data>`.
  diagnostics:
    - { rule: android/relative-path, line: 10 }
warn-not-browsable:
  editions: [source, merged, compiled]
  why: Without `BROWSABLE` it is no deep link to aapt2.
  diagnostics:
    - { rule: android/relative-path, line: 7 }
warn-not-view:
  editions: [source, merged, compiled]
  why: Without `VIEW` it is no deep link to aapt2.
  diagnostics:
    - { rule: android/relative-path, line: 8 }
warn-scheme-later:
  editions: [source, merged, compiled]
  why: aapt2 looks for the scheme only in the first `<data>`.
  diagnostics:
    - { rule: android/relative-path, line: 9 }
pass-ignored:
  editions: [source]
  why: Lint reports this as `AppLinkUrlError`, and is told not to.
pass-empty:
  editions: [source]
  why: An empty prefix matches every path.
