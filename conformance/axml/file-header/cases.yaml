pass-16-bytes:
  editions: [compiled]
  layout: [long-file-header]
  why: The first chunk starts where the header says that it ends.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
  detected: { unnamed: android compiled }
fail-beyond-file:
  editions: [compiled]
  layout: [size-below-header]
  why: A device refuses a header that is larger than the file.
  diagnostics:
    - { rule: axml/file-header, line: 1 }
