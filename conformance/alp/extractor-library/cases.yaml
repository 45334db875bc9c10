pass-library:
  editions: ["1"]
  why: This is the documented form.
pass-extractorlib:
  editions: ["1"]
  why: A later sample of the reference uses other keys.
warn-missing:
  editions: ["1"]
  why: An extractor is a library, and this one names none.
  diagnostics:
    - { rule: alp/extractor-library, line: 2 }
warn-empty-alone:
  editions: ["1"]
  why: An empty extractor is ignored, so no file type must follow it.
  diagnostics:
    - { rule: alp/extractor-library, line: 2 }
warn-empty-last:
  editions: ["1"]
  why: An extractor that is ignored may stand anywhere.
  diagnostics:
    - { rule: alp/extractor-library, line: 6 }
