pass-8-bytes:
  editions: [compiled]
  layout: [unknown-chunk-first]
  why: A header may have 8 bytes, and be all of its chunk.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-4-bytes:
  editions: [compiled]
  layout: [tiny-header]
  why: A device refuses a header under 8 bytes.
  diagnostics:
    - { rule: axml/chunk-header, line: 1 }
  report: { diagnostics: [{ offset: 8, column: 1 }] }
fail-beyond-chunk:
  editions: [compiled]
  layout: [header-past-chunk]
  why: A device refuses a header that is larger than its chunk.
  diagnostics:
    - { rule: axml/chunk-header, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
