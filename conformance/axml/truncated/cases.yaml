pass-trailing-bytes:
  editions: [compiled]
  layout: [trailing-bytes]
  why: A device reads up to the size that the header gives.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-cut-short:
  editions: [compiled]
  layout: [cut-short]
  why: A device refuses a size beyond the data.
  diagnostics:
    - { rule: axml/truncated, line: 1 }
  report: { diagnostics: [{ offset: 4, column: 1 }] }
