pass-every-length:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "aé漢📝�" }
  why: UTF-8 takes one to four bytes for a character, and U+FFFD is one.
  normal:
    properties: [{ value: "aé漢📝�" }]
fail-windows-1252:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: An editor saved `é` as one byte.
  diagnostics:
    - { rule: input/invalid-bytes, line: 4 }
fail-overlong:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A character has only its shortest form.
  diagnostics:
    - { rule: input/invalid-bytes, line: 4 }
fail-encoded-surrogate:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: UTF-8 has no surrogates.
  diagnostics:
    - { rule: input/invalid-bytes, line: 4 }
fail-lone-surrogate:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: In UTF-16, surrogates come in pairs.
  diagnostics:
    - { rule: input/invalid-bytes, line: 4 }
fail-not-ascii:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: US-ASCII has no byte above 127.
  diagnostics:
    - { rule: input/invalid-bytes, line: 4 }
fail-yaml-windows-1252:
  format: qt-appman
  editions: ["5.11", current]
  why: YAML cannot declare a legacy encoding.
  diagnostics:
    - { rule: input/invalid-bytes, line: 7 }
