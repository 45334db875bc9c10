pass-dotted:
  editions: ["2010"]
  why: An id like a package name.
  normal:
    manifest: { attributes: { "android:sharedUserId": "com.example.team" } }
pass-empty:
  editions: [source, merged, compiled]
  why: An empty id counts as none.
pass-reference:
  editions: [source, merged, compiled]
  why: aapt2 takes a reference here, unlike in the package.
  normal:
    manifest: { attributes: { "android:sharedUserId": { reference: "@string/team_id" } } }
fail-no-dot:
  editions: [source, merged, compiled]
  why: A device wants a dot.
  diagnostics:
    - { rule: android/shared-user-id, line: 2 }
fail-digit-first:
  editions: [source, merged, compiled]
  why: A part starts with a letter.
  diagnostics:
    - { rule: android/shared-user-id, line: 2 }
warn-any-string:
  editions: ["2010"]
  why: The page allows any string, though no device does.
  diagnostics:
    - { rule: android/shared-user-id, line: 2 }
