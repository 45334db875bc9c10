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
pass-long-sequences:
  format: android
  editions: [compiled]
  why: A character of a name may take three or four bytes.
  package:
    - add: assets/設定🙂.txt
fail-lone-continuation:
  format: android
  editions: [compiled]
  why: In Latin-1 the pound sign is a continuation byte, with which no character starts.
  package:
    - add: assets/£.txt
    - entry: { name: assets/£.txt, has: latin1-name }
  diagnostics:
    - { rule: package/entry-name, line: 1 }
fail-zero-byte-after-a-letter:
  format: android
  editions: [compiled]
  why: A device refuses a zero byte in a name that is not ASCII too.
  package:
    - add: "assets/é\0b"
  diagnostics:
    - { rule: package/entry-name, line: 1 }
fail-cut-sequence:
  format: android
  editions: [compiled]
  why: In Latin-1 the last two characters are two bytes of a sequence of three.
  package:
    - add: assets/é£
    - entry: { name: assets/é£, has: latin1-name }
  diagnostics:
    - { rule: package/entry-name, line: 1 }
