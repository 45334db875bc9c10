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
  report: { diagnostics: [{ offset: 548, column: 1 }] }
warn-name:
  editions: [compiled]
  layout: [twice manifest@package]
  why: Of two attributes with one name, a device reads the first.
  diagnostics:
    - { rule: axml/duplicate-attribute, line: 1 }
  normal:
    manifest: { attributes: { package: com.example.app } }
warn-action-name:
  editions: [compiled]
  why: A lookup by name finds the first of two.
  layout: [twice action@name]
  normal:
    manifest: { children: [{ children: [{ children: [{ children: [{ attributes: { "android:name": com.example.SHOW } }] }] }] }] }
  diagnostics:
    - { rule: axml/duplicate-attribute, line: 1 }
warn-after-a-larger-id:
  editions: [compiled]
  why: The second label follows an attribute with a larger id, and the first one counts.
  layout: [swapped application@label, twice application@label, swapped application@allowBackup]
  facts: { label: Notes }
  diagnostics:
    - { rule: axml/duplicate-attribute, line: 1 }
pass-in-two-namespaces:
  editions: [compiled]
  why: A lookup by name compares the namespace too.
  facts: { id: com.example.app }
