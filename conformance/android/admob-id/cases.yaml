pass-app:
  editions: [source, merged, compiled]
  why: That is the form of an app id.
warn-ad-unit:
  editions: [source, merged, compiled]
  why: That is the form of an ad unit id.
  diagnostics:
    - { rule: android/admob-id, line: 4 }
pass-from-resource:
  editions: [source]
  why: The slash is that of a reference.
