pass-three:
  editions: [compiled]
  layout: [utf-8]
  why: The type of compiled XML is 3, in either encoding.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-zero:
  editions: [compiled]
  layout: [type-zero]
  why: Sources later than Android 14 refuse any type but 3, as aapt2 does.
  detected: { unnamed: android compiled }
  diagnostics:
    - { rule: axml/file-type, line: 1 }
  report: { diagnostics: [{ offset: 0, column: 1 }] }
