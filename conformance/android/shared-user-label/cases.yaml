pass-string:
  editions: ["2010"]
  why: A reference to a string.
  normal:
    manifest: { attributes: { "android:sharedUserLabel": { reference: "@string/team" } } }
pass-platform-string:
  editions: [source, merged, compiled]
  why: The string may be of another package.
fail-raw:
  editions: ["2010"]
  why: The page forbids a raw string.
  diagnostics:
    - { rule: android/shared-user-label, line: 2 }
fail-drawable:
  editions: ["2010"]
  why: The page asks for a string resource.
  diagnostics:
    - { rule: android/shared-user-label, line: 2 }
fail-raw-today:
  editions: [source, merged]
  why: aapt2 refuses a raw string.
  diagnostics:
    - { rule: android/shared-user-label, line: 2 }
fail-null:
  editions: ["2010"]
  why: The page asks for a string resource, and this refers to none.
  diagnostics:
    - { rule: android/shared-user-label, line: 2 }
fail-drawable-today:
  editions: [source, merged]
  why: The label is a string, although aapt2 takes a reference to anything.
  not_binding: all
  diagnostics:
    - { rule: android/shared-user-label, line: 2 }
