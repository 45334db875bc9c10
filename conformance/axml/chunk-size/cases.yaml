pass-ends-with-file:
  editions: [compiled]
  layout: [unclosed-namespaces]
  why: The last chunk may end with the file, whatever its type.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-beyond-file:
  editions: [compiled]
  layout: [chunk-past-file]
  why: A device refuses a chunk that ends after the file.
  diagnostics:
    - { rule: axml/chunk-size, line: 1 }
  report: { diagnostics: [{ offset: 548, column: 1 }] }
