pass-32-bytes:
  editions: [compiled]
  layout: [long-pool-header]
  why: The offsets start where the header says that it ends.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
  detected: { unnamed: android compiled }
pass-odd-flags:
  editions: [compiled]
  layout: [odd-pool-flags]
  why: A device reads a string by its index, whatever the flags claim besides the encoding.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-24-bytes:
  editions: [compiled]
  layout: [short-pool-header]
  why: A device refuses the header of a pool under 28 bytes.
  diagnostics:
    - { rule: axml/pool-header, line: 1 }
  report: { diagnostics: [{ offset: 10, column: 1 }] }
