pass-data-descriptor:
  format: tizen
  editions: ["5.5", current]
  why: Most real Tizen packages give the sizes after the content.
  package:
    - entry: { name: tizen-manifest.xml, has: data-descriptor }
pass-unread-entry:
  format: android
  editions: [compiled]
  why: A device inflates an asset only when the app asks for it.
  package:
    - add: assets/notes.txt
    - entry: { name: assets/notes.txt, has: { method: 8 } }
    - entry: { name: assets/notes.txt, has: garbage }
fail-deflate:
  format: android
  editions: [compiled]
  why: The manifest cannot be inflated.
  package:
    - entry: { name: AndroidManifest.xml, has: garbage }
  diagnostics:
    - { rule: package/corrupt, line: 1 }
  report: { member: "AndroidManifest.xml" }
fail-longer:
  format: android
  editions: [compiled]
  why: A device refuses a manifest that inflates to more than its listed size.
  package:
    - entry: { name: AndroidManifest.xml, has: { listed-size: 100 } }
  diagnostics:
    - { rule: package/corrupt, line: 1 }
fail-shorter:
  format: android
  editions: [compiled]
  why: A device refuses a manifest that inflates to less than its listed size.
  package:
    - entry: { name: AndroidManifest.xml, has: { listed-size: 100000 } }
  diagnostics:
    - { rule: package/corrupt, line: 1 }
fail-missing-records:
  format: android
  editions: [compiled]
  why: A device reads as many records as the end record announces.
  package:
    - archive: { listed-entries: 9 }
  diagnostics:
    - { rule: package/corrupt, line: 1 }
fail-tar-header:
  format: qt-appman
  editions: ["5.11", current]
  why: The extractor cannot read past a damaged header.
  package:
    - entry: { name: main.qml, has: garbage }
  diagnostics:
    - { rule: package/corrupt, line: 1 }
