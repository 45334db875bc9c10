pass-false:
  editions: [source, merged, compiled]
  why: This opens nothing.
pass-ignored:
  editions: [source]
  why: The manifest of a debug variant tells lint that it is meant.
warn-true:
  editions: [source, merged]
  why: A release would be debuggable.
  diagnostics:
    - { rule: android/debuggable, line: 3 }
pass-built:
  editions: [compiled]
  why: A debug build is debuggable, and a device installs it.
warn-ignored-on-child:
  editions: [source]
  why: Lint does not look inside an element for `tools:ignore`.
  diagnostics:
    - { rule: android/debuggable, line: 3 }
