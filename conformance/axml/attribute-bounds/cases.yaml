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
  report: { diagnostics: [{ offset: 572, column: 1 }] }
pass-long-header-gap-and-stride:
  editions: [compiled]
  why: The first attribute's place counts from the end of the header, whatever its size.
  layout: [long-node-headers, gap-before-attributes, wide-attributes]
  facts: { label: Notes, version_code: 7, version_name: "1.0" }
