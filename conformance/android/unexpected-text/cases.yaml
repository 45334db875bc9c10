pass-comment:
  editions: ["2010", source, merged, compiled]
  why: Comments and white space are no text.
warn-in-root:
  editions: ["2010", source, merged]
  why: A stray character is ignored.
  diagnostics:
    - { rule: android/unexpected-text, line: 3 }
warn-attribute-behind-tag:
  editions: [source, merged]
  why: The tag was closed one line too early.
  diagnostics:
    - { rule: android/unexpected-text, line: 5 }
warn-kept-in-normal-form:
  editions: [source, merged]
  why: aapt2 keeps the text in the compiled file, although the device ignores it.
  diagnostics:
    - { rule: android/unexpected-text, line: 3 }
  normal:
    manifest: { text: null, children: [{ text: note }] }
pass-on-device:
  editions: [compiled]
  why: A device skips text, and aapt2 keeps the white space inside it.
  normal:
    manifest: { children: [{ text: "a\n        note" }] }
pass-ignored:
  editions: [source]
  why: Lint reports this as `ExtraText`, and is told not to.
