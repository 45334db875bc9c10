pass-folder-first:
  format: qt-appman
  editions: ["5.11", current]
  why: A folder comes before its files.
  package: []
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
