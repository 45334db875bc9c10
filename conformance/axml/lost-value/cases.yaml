pass-literal-permission:
  editions: [compiled]
  why: A device takes the name of a requested permission as literal text.
  normal:
    manifest:
      children: [{ attributes: { "android:name": android.permission.INTERNET } }, {}]
warn-permission-by-reference:
  editions: [compiled]
  layout: [as-reference uses-permission@name]
  why: "`getNonResourceString` gives nothing for a reference, so the request is dropped."
  diagnostics:
    - { rule: axml/lost-value, line: 1 }
  normal:
    manifest:
      children: [{ attributes: { "android:name": null } }, {}]
warn-action-by-reference:
  editions: [compiled]
  why: A lookup by name does not resolve a reference.
  diagnostics:
    - { rule: axml/lost-value, line: 1 }
warn-literal-icon:
  editions: [compiled]
  why: "`getResourceId` gives nothing for a string."
  diagnostics:
    - { rule: axml/lost-value, line: 1 }
  normal:
    manifest:
      children: [{ attributes: { "android:icon": null } }]
warn-yes:
  editions: [compiled]
  why: "`getBoolean` takes any string but `true`, `TRUE` and `1` for false."
  diagnostics:
    - { rule: axml/lost-value, line: 1 }
  normal:
    manifest:
      children: [{ children: [{ attributes: { "android:exported": false } }] }]
