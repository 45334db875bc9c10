pass-any-text:
  format: alp
  editions: ["1"]
  shared: { part: text, reads: "Notes" }
  why: The text is optional, and ends only at `?>`.
  normal:
    properties: [{ value: "Notes" }]
pass-target-starts-with-xml:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: Only the target `xml` itself is refused.
fail-no-target:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: The target follows `<?` directly.
  diagnostics:
    - { rule: xml/processing-instruction, line: 4 }
fail-reserved-target:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: "`xml` is reserved in any letter case."
  diagnostics:
    - { rule: xml/processing-instruction, line: 1 }
fail-colon:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: A target has no colon.
  diagnostics:
    - { rule: xml/processing-instruction, line: 4 }
fail-no-space:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: White space follows the target.
  diagnostics:
    - { rule: xml/processing-instruction, line: 4 }
fail-never-closed:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A processing instruction ends with `?>`.
  diagnostics:
    - { rule: xml/processing-instruction, line: 7 }
fail-colon-in-tizen:
  format: tizen
  editions: ["5.5", current]
  not_binding: [current]
  why: A target has no colon, though libxml2 only reports it.
  diagnostics:
    - { rule: xml/processing-instruction, line: 4 }
