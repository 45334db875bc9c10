pass-white-space:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: White space may come before `>` and `/>`, in an end tag too.
pass-greater-than:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "2 > 1" }
  why: "`>` needs no escape in text."
  normal:
    properties: [{ value: "2 > 1" }]
fail-less-than:
  format: alp
  editions: ["1"]
  shared: { part: text }
  why: A `<` in text starts a tag.
  diagnostics:
    - { rule: xml/tag, line: 4 }
fail-space-before-name:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: The name follows `<` directly.
  diagnostics:
    - { rule: xml/tag, line: 4 }
fail-space-after-slash:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: "`/>` is one token."
  diagnostics:
    - { rule: xml/tag, line: 4 }
fail-no-end:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A tag ends before the next one starts.
  diagnostics:
    - { rule: xml/tag, line: 4 }
fail-comment-inside:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A comment cannot stand among attributes.
  diagnostics:
    - { rule: xml/tag, line: 4 }
fail-attribute-in-end-tag:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: An end tag holds only the name.
  diagnostics:
    - { rule: xml/tag, line: 4 }
fail-non-breaking-space:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A non-breaking space does not separate attributes.
  diagnostics:
    - { rule: xml/tag, line: 4 }
