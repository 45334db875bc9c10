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
pass-unit-under-other-key:
  editions: [source, merged, compiled]
  why: An app may keep the id of an ad unit under a key of its own.
