pass-supplemental-only:
  editions: ["1"]
  why: Any of the three elements will do.
pass-thumbnailer-only:
  editions: ["1"]
  why: Other properties may stand in between.
fail-none:
  editions: ["1"]
  why: One or more file types must follow.
  diagnostics:
    - { rule: alp/extractor-file-types, line: 2 }
fail-second-extractor:
  editions: ["1"]
  why: Nothing follows the second extractor.
  diagnostics:
    - { rule: alp/extractor-file-types, line: 9 }
fail-two-without-file-types:
  editions: ["1"]
  why: Each extractor needs a file type after it.
  diagnostics:
    - { rule: alp/extractor-file-types, line: 2 }
    - { rule: alp/extractor-file-types, line: 5 }
