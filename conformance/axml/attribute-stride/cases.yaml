pass-24-bytes:
  editions: [compiled]
  layout: [wide-attributes]
  why: Attributes are as far apart as the element says.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-16-bytes:
  editions: [compiled]
  layout: [narrow-attributes]
  why: Sources later than Android 14 refuse attributes that overlap.
  diagnostics:
    - { rule: axml/attribute-stride, line: 1 }
  report: { diagnostics: [{ offset: 478, column: 1 }] }
