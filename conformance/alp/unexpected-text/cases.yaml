pass-second-level-without-keys:
  editions: ["1"]
  why: A second-level element with no third-level one is ignored, and accepted.
  normal:
    properties: []
warn-root:
  editions: ["1"]
  why: A remark in the style of C is text, not a comment.
  diagnostics:
    - { rule: alp/unexpected-text, line: 2 }
warn-property:
  editions: ["1"]
  why: Text beside the keys is not registered.
  diagnostics:
    - { rule: alp/unexpected-text, line: 2 }
  normal:
    properties: []
warn-beside-own-property:
  editions: ["1"]
  why: A `<manifest>` with a name and no undocumented attributes is taken for a bundle.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: alp/unexpected-text, line: 2 }
