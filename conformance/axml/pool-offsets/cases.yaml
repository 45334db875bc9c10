pass-reversed:
  editions: [compiled]
  layout: [reversed-strings]
  why: Each string is found by its offset, not after the one before.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-one-too-many:
  editions: [compiled]
  layout: [too-many-offsets]
  why: A device refuses offsets that overrun the pool.
  diagnostics:
    - { rule: axml/pool-offsets, line: 1 }
  report: { diagnostics: [{ offset: 16, column: 1 }] }
pass-long-header-and-style:
  editions: [compiled]
  why: The offsets start after the header, whatever its size, and those of the styles follow those of the strings.
  layout: [long-pool-header, style, gap-before-strings]
  facts: { label: Notes }
