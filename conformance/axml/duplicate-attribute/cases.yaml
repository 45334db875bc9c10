pass-in-two-elements:
  editions: [compiled]
  why: Each element has its own attributes.
  normal:
    manifest:
      children: [{ children: [{ attributes: { "android:label": One } }] }]
warn-id:
  editions: [compiled]
  layout: [twice manifest@versionName]
  why: Of two attributes with one id, a device reads the first.
  diagnostics:
    - { rule: axml/duplicate-attribute, line: 1 }
  normal:
    manifest: { attributes: { "android:versionName": "1.0" } }
warn-name:
  editions: [compiled]
  layout: [twice manifest@package]
  why: Of two attributes with one name, a device reads the first.
  diagnostics:
    - { rule: axml/duplicate-attribute, line: 1 }
  normal:
    manifest: { attributes: { package: com.example.app } }
