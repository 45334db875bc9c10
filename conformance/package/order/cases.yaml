pass-folder-first:
  format: qt-appman
  editions: ["5.11", current]
  why: A folder comes before its files.
  package: []
  report: { member: "info.yaml" }
pass-plain-tar:
  format: qt-appman
  editions: [current]
  why: The extractor also takes tar without gzip.
  package:
    - archive: no-gzip
pass-icon-first:
  format: qt-appman
  editions: ["5.11"]
  why: Release 5.11 takes the icon before the manifest.
  package:
    - move: { name: icon.png, before: info.yaml }
fail-icon-first:
  format: qt-appman
  editions: [current]
  why: The installer wants the manifest right after the header.
  package:
    - move: { name: icon.png, before: info.yaml }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-icon-late:
  format: qt-appman
  editions: [current]
  why: The installer wants the icon right after the manifest.
  package:
    - move: { name: main.qml, before: icon.png }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-header-second:
  format: qt-appman
  editions: ["5.11", current]
  why: The header must be the first entry.
  package:
    - move: { name: info.yaml, before: --PACKAGE-HEADER-- }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-two-headers:
  format: qt-appman
  editions: [current]
  why: Only the first entry may be the header.
  package:
    - repeat: --PACKAGE-HEADER--
  diagnostics:
    - { rule: package/order, line: 1 }
fail-dot-slash:
  format: qt-appman
  editions: [current]
  why: The extractor does not take `./` before the header.
  package:
    - rename: { name: --PACKAGE-HEADER--, to: ./--PACKAGE-HEADER-- }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-no-footer:
  format: qt-appman
  editions: ["5.11", current]
  why: A package ends with a footer.
  package:
    - remove: --PACKAGE-FOOTER--
  diagnostics:
    - { rule: package/order, line: 1 }
fail-after-footer:
  format: qt-appman
  editions: ["5.11", current]
  why: Only footers may follow a footer.
  package:
    - add: late.txt
  diagnostics:
    - { rule: package/order, line: 1 }
fail-no-folder:
  format: qt-appman
  editions: [current]
  why: The extractor creates no folder that has no entry.
  package:
    - remove: qml/
  diagnostics:
    - { rule: package/order, line: 1 }
pass-icon-of-another-name:
  format: qt-appman
  editions: [current]
  why: The icon that follows the manifest is the one that it names.
  package: []
pass-version-1-with-another-icon:
  format: qt-appman
  editions: [current]
  why: Under a header of version 1, today's installer still takes the icon that the manifest names.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 1
          ---
          applicationId: org.example.notes
          diskSpaceUsed: 1000
fail-other-image-second:
  format: qt-appman
  editions: [current]
  why: The second file is `icon.png`, but the manifest names another icon.
  package:
    - add: icon.png
    - move: { name: icon.png, before: logo.png }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-late-header:
  format: qt-appman
  editions: ["5.11", current]
  why: Only the first entry may be a header.
  package:
    - repeat: --PACKAGE-HEADER--
    - move: { name: --PACKAGE-HEADER--, before: --PACKAGE-FOOTER-- }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-manifest-third:
  format: qt-appman
  editions: ["5.11", current]
  why: The manifest must be among the first two files in release 5.11, and the first since.
  package:
    - move: { name: info.yaml, before: --PACKAGE-FOOTER-- }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-old-icon-third:
  format: qt-appman
  editions: ["5.11"]
  why: Release 5.11 wants `icon.png` among the first two files.
  package:
    - move: { name: main.qml, before: icon.png }
  diagnostics:
    - { rule: package/order, line: 1 }
fail-dot-slash-manifest:
  format: qt-appman
  editions: ["5.11", current]
  why: The installer compares the name as it stands, so `./info.yaml` is not the manifest.
  package:
    - rename: { name: info.yaml, to: ./info.yaml }
  report: { member: "./info.yaml" }
  diagnostics:
    - { rule: package/order, line: 1 }
pass-nested-folders:
  format: qt-appman
  editions: ["5.11", current]
  why: Each folder comes before what it holds.
  package: []
fail-no-inner-folder:
  format: qt-appman
  editions: ["5.11", current]
  why: The outer folder has an entry, but the inner one has none.
  package:
    - remove: qml/pages/
  diagnostics:
    - { rule: package/order, line: 1 }
fail-between-footers:
  format: qt-appman
  editions: ["5.11", current]
  why: Only footers may follow the first footer.
  package:
    - add: late.txt
    - write: { name: --PACKAGE-FOOTER--store, text: "" }
  diagnostics:
    - { rule: package/order, line: 1 }
