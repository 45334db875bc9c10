pass-markup-inside:
  format: alp
  editions: ["1"]
  shared: { part: text, reads: "Notes" }
  why: A comment may hold tags, `&` and single hyphens, or nothing.
  normal:
    properties: [{ value: "Notes" }]
fail-double-hyphen:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: "`--` cannot stand in a comment."
  diagnostics:
    - { rule: xml/comment, line: 4 }
fail-three-hyphens:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A comment cannot end in `--->`.
  diagnostics:
    - { rule: xml/comment, line: 4 }
fail-nested:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Comments do not nest.
  diagnostics:
    - { rule: xml/comment, line: 4 }
fail-one-hyphen:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A comment starts with two hyphens.
  diagnostics:
    - { rule: xml/comment, line: 4 }
fail-never-closed:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A comment ends with `-->`.
  diagnostics:
    - { rule: xml/comment, line: 7 }
pass-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must not look for markup in a comment.
pass-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must not look for markup in a comment.
pass-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must not look for markup in a comment.
