pass-unused:
  editions: [compiled]
  layout: [unused-bad-string]
  why: A device decodes only the strings that it is asked for.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-index:
  editions: [compiled]
  layout: [index-past-pool]
  why: A device finds no string for an index beyond the pool.
  diagnostics:
    - { rule: axml/string-index, line: 1 }
fail-offset:
  editions: [compiled]
  layout: [offset-past-pool]
  why: A device finds no string at an offset beyond the pool.
  diagnostics:
    - { rule: axml/string-index, line: 1 }
fail-index-without-raw-text:
  editions: [compiled]
  why: Only the typed value has the index beyond the pool.
  layout: [index-past-pool, no-raw-text]
  report: { diagnostics: [{ offset: 524 }] }
  diagnostics:
    - { rule: axml/string-index, line: 1 }
fail-offset-without-raw-text:
  editions: [compiled]
  why: Only the typed value has the string that starts beyond the pool.
  layout: [offset-past-pool, no-raw-text]
  report: { diagnostics: [{ offset: 524 }] }
  diagnostics:
    - { rule: axml/string-index, line: 1 }
