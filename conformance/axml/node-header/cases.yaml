pass-24-bytes:
  editions: [compiled]
  layout: [long-node-headers]
  why: The body of a node starts where its header says that it ends.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-no-lines:
  editions: [compiled]
  layout: [no-lines]
  why: bundletool writes 0 for each line.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-odd-fields:
  editions: [compiled]
  layout: [odd-unused-fields]
  why: A device checks neither the line and comment of a node, nor the size and reserved byte of a value.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-12-bytes:
  editions: [compiled]
  layout: [short-node-header]
  why: A device refuses the header of a node under 16 bytes.
  diagnostics:
    - { rule: axml/node-header, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
