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
pass-boolean-strings:
  editions: [compiled]
  why: "`getBoolean` takes the strings `1` and `TRUE` for true, and `0` and `False` for false."
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:exported": true } }
            - { attributes: { "android:exported": true } }
            - { attributes: { "android:exported": false } }
            - { attributes: { "android:exported": false } }
warn-capitalised-true:
  editions: [compiled]
  why: "`getBoolean` takes the string `True` for false, although aapt2 compiles that word to true."
  diagnostics:
    - { rule: axml/lost-value, line: 1 }
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:exported": false } }
pass-empty-boolean:
  editions: [compiled]
  why: "`getBoolean` gives its default for an empty string."
pass-boolean-by-reference:
  editions: [compiled]
  why: "`getBoolean` resolves a reference."
pass-empty-exported:
  editions: [compiled]
  why: "`getBoolean` gives its default for an empty string, and the package parser passes `false`."
  facts:
    components: [{ kind: service, name: com.example.app.Sync, exported: false }]
warn-persistence-by-reference:
  editions: [compiled]
  why: A device reads the feature that makes an app persistent as literal text.
  diagnostics:
    - { rule: axml/lost-value, line: 1 }
warn-factory-and-group-by-reference:
  editions: [compiled]
  why: A device reads a permission's group and the component factory as literal text.
  diagnostics:
    - { rule: axml/lost-value, line: 1 }
    - { rule: axml/lost-value, line: 1 }
pass-false-in-capitals:
  editions: [compiled]
  why: Whichever way `false` is capitalised, a device takes the string for false.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:exported": false } }, { attributes: { "android:exported": false } }] }] }
pass-null-icon:
  editions: [compiled]
  why: A null value is no literal, and leaves the application without an icon.
