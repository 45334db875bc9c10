pass-one:
  editions: ["2010", source, merged, compiled]
  why: One element holds all the versions.
fail-two:
  editions: [source, merged]
  why: Only lint refuses this, and stops a release build.
  not_binding: all
  diagnostics:
    - { rule: android/duplicate-uses-sdk, line: 4 }
warn-two:
  editions: ["2010"]
  why: The page gives no count.
  diagnostics:
    - { rule: android/duplicate-uses-sdk, line: 4 }
warn-two-on-device:
  editions: [compiled]
  why: A device reads each, and the last one counts.
  diagnostics:
    - { rule: android/duplicate-uses-sdk, line: 4 }
pass-ignored:
  editions: [source]
  why: Only lint stops at a second `<uses-sdk>`, and it is told not to.
