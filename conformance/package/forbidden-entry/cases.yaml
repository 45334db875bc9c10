pass-dashes-in-a-folder:
  format: qt-appman
  editions: [current]
  why: Only a path that starts with `--` is reserved.
  package:
    - add: qml/--notes
    - move: { name: qml/--notes, before: --PACKAGE-FOOTER-- }
pass-file-twice:
  format: qt-appman
  editions: [current]
  why: The extractor overwrites a file.
  package:
    - repeat: main.qml
fail-link:
  format: qt-appman
  editions: ["5.11", current]
  why: A package has no links.
  package:
    - entry: { name: main.qml, has: link }
  diagnostics:
    - { rule: package/forbidden-entry, line: 1 }
fail-reserved:
  format: qt-appman
  editions: [current]
  why: The extractor reserves the paths that start with `--`.
  package:
    - add: --notes
    - move: { name: --notes, before: --PACKAGE-FOOTER-- }
  diagnostics:
    - { rule: package/forbidden-entry, line: 1 }
fail-outside:
  format: qt-appman
  editions: ["5.11", current]
  why: A path may not lead out of the package.
  package:
    - add: ../notes.txt
    - move: { name: ../notes.txt, before: --PACKAGE-FOOTER-- }
  diagnostics:
    - { rule: package/forbidden-entry, line: 1 }
fail-folder-twice:
  format: qt-appman
  editions: [current]
  why: The extractor cannot create a folder that is there.
  package:
    - repeat: qml/
  diagnostics:
    - { rule: package/forbidden-entry, line: 1 }
pass-one-dash:
  format: qt-appman
  editions: ["5.11", current]
  why: Only a name that starts with two dashes is reserved.
  package:
    - add: "-notes"
    - move: { name: "-notes", before: --PACKAGE-FOOTER-- }
fail-header-with-a-suffix:
  format: qt-appman
  editions: ["5.11", current]
  why: A footer's name may go on, but the header's may not.
  package:
    - add: --PACKAGE-HEADER--store
    - move: { name: --PACKAGE-HEADER--store, before: --PACKAGE-FOOTER-- }
  diagnostics:
    - { rule: package/forbidden-entry, line: 1 }
