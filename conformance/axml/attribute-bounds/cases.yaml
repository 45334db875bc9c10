pass-gap:
  editions: [compiled]
  layout: [gap-before-attributes]
  why: The attributes start where the element says.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-one-too-many:
  editions: [compiled]
  layout: [too-many-attributes]
  why: A device refuses attributes that overrun their chunk.
  diagnostics:
    - { rule: axml/attribute-bounds, line: 1 }
