pass-punctuation:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A name may start with `_`, and go on with digits, `-`, `.` and U+00B7.
pass-other-scripts:
  format: alp
  editions: ["1"]
  # aapt2 takes no name with a character beyond U+FFFF.
  shared: { part: markup, except: [source, merged] }
  why: Names are not limited to ASCII.
fail-digit-first:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A digit cannot start a name.
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-hyphen-first:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A hyphen cannot start the name of an attribute either.
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-dollar:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: "`$` is no character of a name."
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-multiplication-sign:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: U+00D7 is the gap between two ranges of letters.
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-two-colons:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: A qualified name has at most one colon.
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-empty-prefix:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: A prefix is not empty.
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-digit-after-colon:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: The local part is a name by itself.
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-xmlns-element:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: No element has the prefix `xmlns`.
  diagnostics:
    - { rule: xml/name, line: 4 }
fail-empty-prefix-in-tizen:
  format: tizen
  editions: ["5.5", current]
  not_binding: [current]
  why: A prefix is not empty, though libxml2 only reports it.
  diagnostics:
    - { rule: xml/name, line: 3 }
