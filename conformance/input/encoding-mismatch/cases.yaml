pass-utf-8-mark:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Café" }
  why: UTF-8 may start with a byte-order mark.
  normal:
    properties: [{ value: "Café" }]
pass-big-endian:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Café 📝" }
  why: The mark tells the order of the bytes, and needs no declaration.
  normal:
    properties: [{ value: "Café 📝" }]
pass-utf-16le-without-mark:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Café" }
  why: A declaration may name the order instead.
  normal:
    properties: [{ value: "Café" }]
pass-yaml-utf-16:
  format: qt-appman
  editions: ["5.11"]
  why: YAML is read as UTF-16 after a byte-order mark.
  normal:
    manifest: { name: { en: Café } }
fail-utf-16-declared-utf-8:
  format: alp
  editions: ["1"]
  shared: { part: label }
  # Tizen's installer goes by the mark.
  not_binding: [current]
  why: The declaration contradicts the byte-order mark.
  diagnostics:
    - { rule: input/encoding-mismatch, line: 1 }
fail-utf-8-declared-utf-16:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The declaration itself is not in UTF-16.
  diagnostics:
    - { rule: input/encoding-mismatch, line: 1 }
fail-mark-declared-latin-1:
  format: alp
  editions: ["1"]
  shared: { part: label }
  # aapt2 and Tizen's installer read on.
  not_binding: [source, merged, current]
  why: The mark of UTF-8 rules out another encoding.
  diagnostics:
    - { rule: input/encoding-mismatch, line: 1 }
fail-utf-16-unannounced:
  format: alp
  editions: ["1"]
  shared: { part: label }
  # aapt2 guesses the encoding.
  not_binding: [source, merged]
  why: Without a mark or a declaration, a file is in UTF-8.
  diagnostics:
    - { rule: input/encoding-mismatch, line: 1 }
fail-yaml-utf-16-without-mark:
  format: qt-appman
  editions: ["5.11", current]
  why: Without a mark, YAML 1.1 is in UTF-8.
  diagnostics:
    - { rule: input/encoding-mismatch, line: 1 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  not_binding: [current]
  why: The mark of UTF-8 rules out another encoding, though libxml2 reads on.
  diagnostics:
    - { rule: input/encoding-mismatch, line: 1 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  not_binding: [source, merged]
  why: The mark of UTF-8 rules out another encoding, though aapt2 reads on.
  diagnostics:
    - { rule: input/encoding-mismatch, line: 1 }
