pass-padded:
  editions: [compiled]
  layout: [padded-nodes]
  why: The next chunk starts at the size that this one gives.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-size:
  editions: [compiled]
  layout: [unaligned-size]
  why: A device refuses a size that is no multiple of 4.
  diagnostics:
    - { rule: axml/chunk-alignment, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
fail-header:
  editions: [compiled]
  layout: [unaligned-header]
  why: A device refuses a header size that is no multiple of 4.
  diagnostics:
    - { rule: axml/chunk-alignment, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
