pass-element-first:
  editions: [compiled]
  layout: [no-namespaces]
  why: Any node may be the first, and a device needs no namespace nodes.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-none:
  editions: [compiled]
  layout: [no-nodes]
  why: A device refuses a file without a node.
  diagnostics:
    - { rule: axml/missing-nodes, line: 1 }
