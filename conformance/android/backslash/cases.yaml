pass-doubled:
  editions: [source, merged, compiled]
  why: Two backslashes reach the device as one.
  normal:
    manifest:
      children:
        - { children: [{ children: [{ children: [{}, { attributes: { "android:pathPattern": ".*\\.pdf" } }] }] }] }
pass-escapes:
  editions: [source, merged, compiled]
  why: The escapes that aapt2 knows.
  normal:
    manifest: { children: [{ attributes: { "android:label": "Café\n\t'#@?" } }] }
warn-pattern:
  editions: [source, merged]
  why: The dot loses its backslash, and matches any character.
  diagnostics:
    - { rule: android/backslash, line: 7 }
  normal:
    manifest:
      children:
        - { children: [{ children: [{ children: [{}, { attributes: { "android:pathPattern": ".*.pdf" } }] }] }] }
warn-short-unicode:
  editions: [source, merged]
  why: aapt2 drops the rest of the value.
  diagnostics:
    - { rule: android/backslash, line: 3 }
  normal:
    manifest: { children: [{ attributes: { "android:label": "C:" } }] }
warn-at-end:
  editions: [source, merged]
  why: A last backslash escapes nothing.
  diagnostics:
    - { rule: android/backslash, line: 3 }
  normal:
    manifest: { children: [{ attributes: { "android:label": "Sample" } }] }
pass-label-unescaped:
  editions: [source]
  why: The compiler turns the escape into its character.
  facts:
    label: "Caf\u00e9"
