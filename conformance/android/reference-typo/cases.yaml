pass-at-sign:
  editions: ["2010", source, merged, compiled]
  why: Without a slash, this looks like no reference.
  normal:
    manifest: { attributes: { "android:versionName": "@beta" } }
pass-escaped:
  editions: ["2010", source, merged, compiled]
  why: The backslash says that text is meant.
  normal:
    manifest: { attributes: { "android:versionName": "@string/release" } }
warn-unknown-type:
  editions: [source, merged]
  why: aapt2 makes these characters the name of the app.
  diagnostics:
    - { rule: android/reference-typo, line: 3 }
  normal:
    manifest: { children: [{ attributes: { "android:label": "@strings/app_name" } }] }
warn-no-name:
  editions: [source, merged]
  why: Without a name it is text.
  diagnostics:
    - { rule: android/reference-typo, line: 4 }
pass-short-id:
  editions: [source, merged]
  why: An id has eight digits, so this is text.
  facts: { label: "@0x10" }
pass-id-of-letters:
  editions: [source, merged]
  why: Eight letters after `0x` are no id, so this is text.
  facts: { label: "@0xnotebook" }
