pass-plain:
  editions: [compiled]
  layout: [protobuf]
  why: This is the manifest of an app bundle.
  detected: { unnamed: android compiled, named: android compiled }
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-unknown-fields:
  editions: [compiled]
  layout: [unknown-fields]
  why: A reader of protocol buffers skips the fields that it does not know.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-escapes:
  editions: [compiled]
  layout: [protobuf]
  why: A bundle keeps the escapes of a string, and aapt2 resolves them when it makes the APK.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Café \\ @", "android:allowBackup": true } }]
fail-cut-short:
  editions: [compiled]
  layout: [cut-protobuf]
  why: The root element is longer than the file.
  detected: { unnamed: android compiled }
  diagnostics:
    - { rule: axml/protobuf, line: 1 }
