pass-utf-8:
  format: android
  editions: [compiled]
  why: A name may have any letters.
  package:
    - add: assets/café.txt
fail-latin-1:
  format: android
  editions: [compiled]
  why: A device refuses a byte that lacks its continuation.
  package:
    - add: assets/café.txt
    - entry: { name: assets/café.txt, has: latin1-name }
  diagnostics:
    - { rule: package/entry-name, line: 1 }
fail-zero-byte:
  format: android
  editions: [compiled]
  why: A device refuses a zero byte.
  package:
    - add: "assets/a\0b"
  diagnostics:
    - { rule: package/entry-name, line: 1 }
