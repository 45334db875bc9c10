pass-others-blank:
  editions: [compiled]
  layout: [blank-names, utf-8]
  why: Only the attributes that the installer finds by name need theirs.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
warn-blank:
  editions: [compiled]
  layout: [blank-name manifest@versionCode]
  why: The first pass of the installer finds no version code. The second finds it by id.
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
  normal:
    manifest: { attributes: { "android:versionCode": 7 } }
warn-no-namespace:
  editions: [compiled]
  layout: [no-namespace manifest@versionCode]
  why: A lookup by name needs the namespace too.
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
  normal:
    manifest: { attributes: { "android:versionCode": 7 } }
warn-overlay:
  editions: [compiled]
  layout: [blank-name overlay@targetPackage]
  why: The first pass of the installer finds the target of an overlay by name.
  diagnostics:
    - { rule: axml/attribute-name, line: 1 }
  normal:
    manifest: { children: [{ attributes: { "android:targetPackage": "com.example.other" } }, {}] }
