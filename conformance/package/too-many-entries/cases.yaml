pass-zip64:
  format: android
  editions: [compiled]
  why: Zip64 makes room for more than 65,535 entries.
  package:
    - archive: zip64
fail-500001:
  format: android
  editions: [compiled]
  why: The end record announces one entry more than the limit.
  not_binding: all
  package:
    - archive: { listed-entries: 500001 }
  diagnostics:
    - { rule: package/too-many-entries, line: 1 }
