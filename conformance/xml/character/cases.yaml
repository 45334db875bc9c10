pass-range-ends:
  format: alp
  editions: ["1"]
  shared: { part: text, reads: "\t \u007f\u0085\ud7ff\ue000�𐀀\U0010FFFF" }
  why: Each end of each range of production 2 is a character.
  normal:
    properties: [{ value: "\t \u007f\u0085\ud7ff\ue000�𐀀\U0010FFFF" }]
pass-line-ends:
  format: alp
  editions: ["1"]
  shared: { part: text, reads: "a\nb\nc\n" }
  why: CRLF and a lone CR are both read as a line feed.
  normal:
    properties: [{ value: "a\nb\nc\n" }]
pass-crlf-file:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: Every line may end in CRLF, as editors on Windows write it.
  normal:
    properties: [{ value: "Notes" }]
fail-control-in-text:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: U+001F is just below the first range.
  diagnostics:
    - { rule: xml/character, line: 4 }
fail-form-feed-in-value:
  format: alp
  editions: ["1"]
  shared: { part: attribute }
  why: A form feed is no white space to XML.
  diagnostics:
    - { rule: xml/character, line: 4 }
fail-in-comment:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A comment is made of characters too.
  diagnostics:
    - { rule: xml/character, line: 4 }
fail-in-cdata:
  format: alp
  editions: ["1"]
  shared: { part: text }
  why: A CDATA section does not shelter a control character.
  diagnostics:
    - { rule: xml/character, line: 4 }
fail-noncharacter:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: U+FFFE is just above U+FFFD.
  diagnostics:
    - { rule: xml/character, line: 4 }
fail-trailing-nul:
  format: alp
  editions: ["1"]
  shared: { part: label }
  # Tizen's installer stops reading at the first NUL.
  not_binding: [current]
  why: A writer that pads its buffer leaves NUL bytes after the root.
  diagnostics:
    - { rule: xml/character, line: 7 }
fail-lines-end-in-cr:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A lone CR ends a line, and each fault is reported.
  diagnostics:
    - { rule: xml/character, line: 4 }
    - { rule: xml/character, line: 5 }
