pass-names-first:
  editions: [compiled]
  layout: [names-first]
  why: An attribute without an id may stand anywhere.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
warn-swapped:
  editions: [compiled]
  layout: [swapped application@label]
  why: A device has passed the id of the label when it comes to it.
  diagnostics:
    - { rule: axml/attribute-order, line: 1 }
  normal:
    manifest:
      children: [{ attributes: { "android:label": null, "android:allowBackup": true } }]
  report: { diagnostics: [{ offset: 604, column: 1 }] }
pass-swapped-in-a-bundle:
  editions: [compiled]
  why: aapt2 sorts the attributes of a protocol buffer when it converts it to binary XML.
  layout: [protobuf, swapped application@label]
  normal:
    manifest: { children: [{ attributes: { "android:label": Notes, "android:allowBackup": true } }] }
