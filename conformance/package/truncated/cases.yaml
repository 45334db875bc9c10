pass-apk:
  format: android
  editions: [compiled]
  why: A whole APK ends with its end record.
  package: []
pass-ampkg:
  format: qt-appman
  editions: ["5.11", current]
  why: A whole gzip stream ends with its checksum and size.
  package: []
fail-apk:
  format: android
  editions: [compiled]
  why: A device finds the entries only through the end record.
  package:
    - archive: { cut: 30 }
  diagnostics:
    - { rule: package/truncated, line: 1 }
fail-comment:
  format: android
  editions: [compiled]
  why: The end record announces a longer comment than follows it.
  package:
    - archive: { comment: a comment }
    - archive: { cut: 2 }
  diagnostics:
    - { rule: package/truncated, line: 1 }
fail-tpk:
  format: tizen
  editions: ["5.5", current]
  why: A zip archive without its directory cannot be opened.
  package:
    - archive: { cut: 120 }
  diagnostics:
    - { rule: package/truncated, line: 1 }
fail-ampkg:
  format: qt-appman
  editions: ["5.11", current]
  why: The extractor refuses a gzip stream that ends early.
  package:
    - archive: { cut: 100 }
  diagnostics:
    - { rule: package/truncated, line: 1 }
