pass-suffix:
  editions: ["1"]
  why: A subtype may have dots and a plus sign.
warn-no-subtype:
  editions: ["1"]
  why: A MIME type has two parts.
  diagnostics:
    - { rule: alp/mimetype-syntax, line: 7 }
warn-list:
  editions: ["1"]
  why: There should be one element for each MIME type.
  diagnostics:
    - { rule: alp/mimetype-syntax, line: 7 }
