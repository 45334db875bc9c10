pass-quoted-norwegian:
  editions: ["5.11", current]
  why: In quotes, no is a language.
  normal:
    manifest: { name: { "no": "Kringkasting" } }
pass-norwegian-in-yaml-1-2:
  editions: [current]
  why: In YAML 1.2, which releases after 6.9 read, it needs no quotes.
  normal:
    manifest: { name: { "no": "Kringkasting" } }
fail-norwegian:
  editions: ["5.11", current]
  why: In YAML 1.1, no is a boolean.
  diagnostics:
    - { rule: qt-appman/non-string-language, line: 8 }
fail-number:
  editions: ["5.11", current]
  why: A number is not a language.
  diagnostics:
    - { rule: qt-appman/non-string-language, line: 8 }
