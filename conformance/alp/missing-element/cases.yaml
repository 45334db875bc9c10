pass-either-order:
  editions: ["1"]
  why: No order is stated for the two keys.
fail-no-extension:
  editions: ["1"]
  why: The extension is required.
  diagnostics:
    - { rule: alp/missing-element, line: 5 }
fail-no-mimetype:
  editions: ["1"]
  why: The MIME type is required.
  diagnostics:
    - { rule: alp/missing-element, line: 5 }
fail-supplemental:
  editions: ["1"]
  why: Both keys are required in supplemental_for too.
  diagnostics:
    - { rule: alp/missing-element, line: 5 }
fail-empty-thumbnailer:
  editions: ["1"]
  why: This thumbnailer_for has a key, but neither of the two that are required.
  diagnostics:
    - { rule: alp/missing-element, line: 5 }
    - { rule: alp/missing-element, line: 5 }
