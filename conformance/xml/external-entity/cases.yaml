pass-external-dtd:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: A reader that does not validate need not open the DTD.
pass-unused:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: An external entity may be declared and never used.
fail-in-value:
  format: alp
  editions: ["1"]
  shared: { part: attribute }
  why: No value may refer to an external entity.
  diagnostics:
    - { rule: xml/external-entity, line: 7 }
fail-unparsed:
  format: alp
  editions: ["1"]
  shared: { part: text }
  why: No reference may name an unparsed entity.
  diagnostics:
    - { rule: xml/external-entity, line: 7 }
fail-in-text:
  format: alp
  editions: ["1"]
  shared: { part: text }
  not_binding: all
  why: The manifest cannot be judged without the text of the entity.
  diagnostics:
    - { rule: xml/external-entity, line: 7 }
fail-needs-external-dtd:
  format: alp
  editions: ["1"]
  shared: { part: label }
  not_binding: all
  why: Only the external DTD could declare this entity.
  diagnostics:
    - { rule: xml/external-entity, line: 5 }
