pass-two:
  editions: [source, merged, compiled]
  why: Several authorities are joined by semicolons.
pass-removed:
  editions: [source]
  why: An element that only removes another needs only its name.
fail-absent:
  editions: [merged, compiled]
  why: aapt2 builds this, and the device refuses it.
  diagnostics:
    - { rule: android/provider-authorities, line: 4 }
warn-absent:
  editions: [source]
  why: Another file may supply them.
  diagnostics:
    - { rule: android/provider-authorities, line: 4 }
pass-authorities-in-flavour:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Each flavour gives the provider its authority.
warn-replacing:
  editions: [source]
  why: A provider that replaces another gets nothing from it.
  diagnostics:
    - { rule: android/provider-authorities, line: 4 }
pass-attribute-removed:
  editions: [source]
  why: The marker shows that another file declares the provider.
warn-unprefixed:
  editions: [source]
  why: The lack of the prefix is reported once, as the lack of the attribute.
  diagnostics:
    - { rule: android/provider-authorities, line: 4 }
