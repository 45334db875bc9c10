pass-either:
  editions: [source, merged, compiled]
  why: Metadata has a value, a resource, or both.
pass-removed:
  editions: [source]
  why: An element that only removes another needs only its name.
fail-meta-data:
  editions: [merged, compiled]
  why: aapt2 builds this, and the device refuses it.
  diagnostics:
    - { rule: android/missing-value, line: 4 }
fail-property:
  editions: [merged, compiled]
  why: aapt2 refuses a property with neither.
  diagnostics:
    - { rule: android/missing-value, line: 5 }
warn-meta-data:
  editions: [source]
  why: Another file may supply the value.
  diagnostics:
    - { rule: android/missing-value, line: 4 }
pass-value-in-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The app gives the entry of its library a value.
warn-unprefixed:
  editions: [source]
  why: The lack of the prefix is reported once, as the lack of a value.
  diagnostics:
    - { rule: android/missing-value, line: 4 }
