pass-bare:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: A DOCTYPE may hold only a name.
pass-every-declaration:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: Element and notation declarations are read, but not enforced.
pass-attribute-default:
  format: alp
  editions: ["1"]
  shared: { part: attribute, reads: "lib" }
  why: A default from the internal subset stands in for an absent attribute.
  normal:
    manifest: { attributes: { searchpath: "lib" } }
pass-tokenized-attribute:
  format: alp
  editions: ["1"]
  shared: { part: attribute, reads: "a b" }
  why: A type other than CDATA collapses the spaces of a value.
  normal:
    manifest: { attributes: { searchpath: "a b" } }
pass-parameter-entity:
  format: alp
  editions: ["1"]
  # Tizen's installer refuses a declared entity in an element's content.
  # aapt2 skips parameter entities, and loses the label without a word.
  shared: { part: label, reads: "Notes", except: [source, merged, current] }
  why: A parameter entity may hold whole declarations.
  normal:
    properties: [{ value: "Notes" }]
fail-lower-case:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: Unlike in HTML, the keyword is upper case.
  diagnostics:
    - { rule: xml/doctype, line: 2 }
fail-second:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A document has one DOCTYPE.
  diagnostics:
    - { rule: xml/doctype, line: 3 }
fail-after-root:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The DOCTYPE comes before the root.
  diagnostics:
    - { rule: xml/doctype, line: 7 }
fail-no-system-id:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A public id needs a system id.
  diagnostics:
    - { rule: xml/doctype, line: 2 }
fail-unquoted-entity:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The text of an entity is quoted.
  diagnostics:
    - { rule: xml/doctype, line: 3 }
fail-colon-in-entity:
  format: alp
  editions: ["1"]
  shared: { part: label }
  not_binding: ["1", current]
  why: The name of an entity has no colon.
  diagnostics:
    - { rule: xml/doctype, line: 3 }
fail-mixed-separators:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A group is a choice or a sequence, not both.
  diagnostics:
    - { rule: xml/doctype, line: 3 }
fail-parameter-in-declaration:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: In the internal subset, a parameter entity stands only between declarations.
  diagnostics:
    - { rule: xml/doctype, line: 3 }
fail-conditional-section:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The internal subset has no conditional sections.
  diagnostics:
    - { rule: xml/doctype, line: 3 }
fail-colon-in-tizen:
  format: tizen
  editions: ["5.5", current]
  not_binding: [current]
  why: The name of an entity has no colon, though libxml2 only reports it.
  diagnostics:
    - { rule: xml/doctype, line: 2 }
