pass-markup-inside:
  format: alp
  editions: ["1"]
  # Tizen's installer fails on any CDATA section.
  shared: { part: text, reads: "a<b> &amp; ]c", except: [current] }
  why: Nothing in a CDATA section is markup.
  normal:
    properties: [{ value: "a<b> &amp; ]c" }]
pass-end-in-two-sections:
  format: alp
  editions: ["1"]
  # Tizen's installer fails on any CDATA section.
  shared: { part: text, reads: "]]>", except: [current] }
  why: "`]]>` can be spread over two sections."
  normal:
    properties: [{ value: "]]>" }]
pass-end-in-value:
  format: alp
  editions: ["1"]
  shared: { part: attribute, reads: "]]>" }
  why: "`]]>` is free in the value of an attribute."
fail-end-in-text:
  format: alp
  editions: ["1"]
  shared: { part: text }
  why: "`]]>` cannot stand in text."
  diagnostics:
    - { rule: xml/cdata, line: 4 }
fail-lower-case:
  format: alp
  editions: ["1"]
  shared: { part: text }
  why: The keyword is upper case.
  diagnostics:
    - { rule: xml/cdata, line: 4 }
fail-never-closed:
  format: alp
  editions: ["1"]
  shared: { part: text }
  why: A section ends with `]]>`.
  diagnostics:
    - { rule: xml/cdata, line: 4 }
