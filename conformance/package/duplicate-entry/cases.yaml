pass-other-case:
  format: android
  editions: [compiled]
  why: Names that differ in letter case are different.
  package:
    - add: res/a.png
    - add: res/A.png
fail-manifest:
  format: android
  editions: [compiled]
  why: A device refuses a name that it has seen.
  package:
    - repeat: AndroidManifest.xml
  diagnostics:
    - { rule: package/duplicate-entry, line: 1 }
fail-asset:
  format: android
  editions: [compiled]
  why: That holds for any entry.
  package:
    - add: assets/notes.txt
    - repeat: assets/notes.txt
  diagnostics:
    - { rule: package/duplicate-entry, line: 1 }
