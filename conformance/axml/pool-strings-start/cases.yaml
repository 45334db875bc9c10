pass-gap:
  editions: [compiled]
  layout: [gap-before-strings]
  why: The strings start where the header says.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-last-two-bytes:
  editions: [compiled]
  layout: [late-strings]
  why: A device refuses strings that start in the last 2 bytes of the pool.
  diagnostics:
    - { rule: axml/pool-strings-start, line: 1 }
  report: { diagnostics: [{ offset: 28, column: 1 }] }
