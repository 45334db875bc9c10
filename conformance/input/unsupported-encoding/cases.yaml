pass-latin-1:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Café\u0080" }
  why: ISO-8859-1 maps each byte to the character of its number.
  normal:
    properties: [{ value: "Café\u0080" }]
pass-windows-1252:
  format: alp
  editions: ["1"]
  # aapt2 does not know the encoding.
  shared: { part: label, reads: "5 €", except: [android] }
  why: A legacy encoding is read when it is declared.
  normal:
    properties: [{ value: "5 €" }]
pass-shift-jis:
  format: alp
  editions: ["1"]
  # aapt2 does not know the encoding.
  shared: { part: label, reads: "表ソ", except: [android] }
  why: The second byte of a character may look like ASCII.
  normal:
    properties: [{ value: "表ソ" }]
fail-unknown-name:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: An encoding that a reader cannot process is a fatal error.
  diagnostics:
    - { rule: input/unsupported-encoding, line: 1 }
fail-yaml-utf-32:
  format: qt-appman
  editions: ["5.11", current]
  why: YAML 1.1 is written in UTF-8 or UTF-16.
  diagnostics:
    - { rule: input/unsupported-encoding, line: 1 }
fail-utf-32:
  format: alp
  editions: ["1"]
  shared: { part: label }
  not_binding: all
  why: XML lets a reader take UTF-32, but appmanifest does not.
  diagnostics:
    - { rule: input/unsupported-encoding, line: 1 }
