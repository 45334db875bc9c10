pass-text:
  editions: [compiled]
  layout: [text]
  why: A device skips text, before the root and between elements.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-nameless-ends:
  editions: [compiled]
  layout: [nameless-ends]
  why: A device only counts depth, and never reads the name of an end.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-no-last-ends:
  editions: [compiled]
  layout: [no-last-ends]
  why: The end of the file closes what is still open.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-other-prefix:
  editions: [compiled]
  why: An attribute names its namespace by the address, so the prefix means nothing.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-namespaces-only:
  editions: [compiled]
  layout: [no-elements]
  why: A device refuses a file with no start of an element.
  diagnostics:
    - { rule: axml/missing-root, line: 1 }
  report: { diagnostics: [{ offset: 428, column: 1 }] }
