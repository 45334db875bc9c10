pass-plain:
  editions: [compiled]
  why: This is the layout that aapt2 writes.
  detected: { unnamed: android compiled, named: android compiled }
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-aapt:
  editions: [compiled]
  layout: [aapt]
  why: This is the layout that the first aapt writes.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-six-bytes:
  editions: [compiled]
  layout: [six-bytes]
  why: A device needs the 8 bytes of the header.
  diagnostics:
    - { rule: axml/too-short, line: 1 }
  detected: { unnamed: android compiled }
  report: { diagnostics: [{ offset: 0, column: 1 }] }
