pass-any-order-after:
  editions: ["1"]
  why: No order is stated among the three elements.
pass-two-extractors:
  editions: ["1"]
  why: Each extractor is followed by a file type.
fail-before:
  editions: ["1"]
  why: One or more file types must follow the extractor.
  diagnostics:
    - { rule: alp/extractor-order, line: 6 }
fail-between:
  editions: ["1"]
  why: One file type follows the extractor, as the page demands, but another stands before it.
  not_binding: all
  diagnostics:
    - { rule: alp/extractor-order, line: 6 }
