pass-zeros:
  editions: [compiled]
  layout: [utf-8, reversed-strings]
  why: The strings are padded with zeros.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-letters:
  editions: [compiled]
  layout: [unterminated-pool]
  why: A device refuses a pool whose last unit is not zero.
  diagnostics:
    - { rule: axml/pool-terminator, line: 1 }
  report: { diagnostics: [{ offset: 407, column: 1 }] }
fail-letters-in-utf-8:
  editions: [compiled]
  layout: [utf-8, unterminated-pool]
  why: In UTF-8, that unit is one byte.
  diagnostics:
    - { rule: axml/pool-terminator, line: 1 }
  report: { diagnostics: [{ offset: 259, column: 1 }] }
