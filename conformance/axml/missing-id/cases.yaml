pass-blank-names:
  editions: [compiled]
  layout: [blank-names]
  why: A device finds these attributes by id, so their names may be blank.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-misleading-names:
  editions: [compiled]
  layout: [misleading-names]
  why: The id wins over the name. bundletool has written `value` with the id of `resource`.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-action-by-name:
  editions: [compiled]
  layout: [no-id action@name]
  why: A device finds the name of an action by name, and needs no id for it.
  normal:
    manifest:
      children: [{ children: [{ children: [{ children: [{ attributes: { "android:name": android.intent.action.MAIN } }, {}] }] }] }]
warn-one:
  editions: [compiled]
  layout: [no-id manifest@versionName]
  why: A device does not find the attribute.
  diagnostics:
    - { rule: axml/missing-id, line: 1 }
  normal:
    manifest: { attributes: { "android:versionCode": 7, "android:versionName": null } }
warn-no-map:
  editions: [compiled]
  layout: [no-map]
  why: Without the map, no attribute has an id.
  diagnostics:
    - { rule: axml/missing-id, line: 1 }
    - { rule: axml/missing-id, line: 1 }
  normal:
    manifest: { attributes: { package: com.example.app, "android:versionName": null } }
pass-verifier-by-name:
  editions: [compiled]
  layout: [no-id package-verifier@name]
  why: The installer finds the attributes of a verifier by name, and needs no id for them.
  normal:
    manifest: { children: [{ attributes: { "android:name": "com.example.verifier" } }, {}] }
warn-version-code:
  editions: [compiled]
  why: The package parser reads the version code by id, after the first pass has read it by name.
  layout: [no-id manifest@versionCode]
  diagnostics:
    - { rule: axml/missing-id, line: 1 }
pass-abi-flag-by-name:
  editions: [compiled]
  why: The installer's first pass finds `android:use32bitAbi` by name alone.
  layout: [no-id application@use32bitAbi]
  normal:
    manifest: { children: [{ attributes: { "android:use32bitAbi": true } }] }
