pass-other-properties:
  editions: ["1"]
  why: An about needs no key, and a private property needs none either.
warn-export:
  editions: ["1"]
  why: A second-level element without third-level ones is ignored, and the bundle is accepted.
  diagnostics:
    - { rule: alp/ignored-property, line: 2 }
  normal:
    properties: []
warn-thumbnailer:
  editions: ["1"]
  why: An empty file type does not prevent the bundle from being accepted.
  diagnostics:
    - { rule: alp/ignored-property, line: 5 }
warn-without-extractor:
  editions: ["1"]
  why: A comment is no key, and a file type that is ignored needs no extractor.
  diagnostics:
    - { rule: alp/ignored-property, line: 2 }
warn-before-extractor:
  editions: ["1"]
  why: A file type that is ignored may stand anywhere.
  diagnostics:
    - { rule: alp/ignored-property, line: 2 }
