pass-longer:
  editions: [compiled]
  layout: [padded-nodes, text]
  why: A device skips what a node has beyond its fields.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-start:
  editions: [compiled]
  layout: [short-start]
  why: The start of an element needs 20 bytes.
  diagnostics:
    - { rule: axml/node-body, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
fail-end:
  editions: [compiled]
  layout: [short-end]
  why: The end of an element needs 8 bytes.
  diagnostics:
    - { rule: axml/node-body, line: 1 }
  report: { diagnostics: [{ offset: 624, column: 1 }] }
fail-text:
  editions: [compiled]
  layout: [short-text]
  why: A text node needs 12 bytes.
  diagnostics:
    - { rule: axml/node-body, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
