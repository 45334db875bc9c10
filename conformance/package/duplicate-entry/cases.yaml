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
pass-library-without-classes:
  format: android
  editions: [source]
  why: An archive with a manifest in text and no code or table is a library, which no device opens.
  file: library.aar
  package:
    - remove: classes.dex
    - add: assets/a.txt
    - repeat: assets/a.txt
pass-library-with-byte-order-mark:
  format: android
  editions: [source]
  why: A byte-order mark and a declaration still start the text of a library's manifest.
  file: library.aar
  package:
    - remove: classes.dex
    - add: assets/a.txt
    - repeat: assets/a.txt
fail-only-a-manifest:
  format: android
  editions: [compiled]
  why: A compiled manifest makes an APK, even with no code and no table.
  package:
    - remove: classes.dex
    - remove: resources.arsc
    - add: assets/a.txt
    - repeat: assets/a.txt
  diagnostics:
    - { rule: package/duplicate-entry, line: 1 }
fail-apk-with-a-jar:
  format: android
  editions: [compiled]
  why: An APK that carries a `classes.jar` is no library.
  package:
    - add: classes.jar
    - add: assets/a.txt
    - repeat: assets/a.txt
  diagnostics:
    - { rule: package/duplicate-entry, line: 1 }
fail-in-a-set:
  format: android
  editions: [compiled]
  why: A device reads an APK of a set as it reads any other.
  package:
    - repeat: classes.dex
    - nest: base.apk
  file: app.apkm
  report: { member: "base.apk!/AndroidManifest.xml" }
  diagnostics:
    - { rule: package/duplicate-entry, line: 1 }
