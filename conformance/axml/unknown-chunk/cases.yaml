pass-16-bytes:
  editions: [compiled]
  layout: [unknown-node]
  why: A device skips an unknown chunk among the nodes.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-8-bytes:
  editions: [compiled]
  layout: [short-unknown-node]
  why: Among the nodes, a device holds any chunk to the header of a node.
  diagnostics:
    - { rule: axml/unknown-chunk, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
