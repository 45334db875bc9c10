pass-any-type:
  editions: [source]
  why: A placeholder may stand in, or for, a value of any type.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:exported": "${exported}" } }] }] }
pass-dollar:
  editions: [merged, compiled]
  why: A dollar sign without braces is text.
warn-left-over:
  editions: [merged, compiled]
  why: aapt2 passes it on, and every variant of the app claims the same authority.
  diagnostics:
    - { rule: android/placeholder, line: 4 }
pass-unclosed:
  editions: [merged, compiled]
  why: Without its closing brace, the text is no placeholder.
