pass-unsupported:
  editions: ["1"]
  why: The default may be spelt out.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: unsupported }] }] }
pass-required:
  editions: ["1"]
  why: The application stays running.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: required }] }] }
pass-supported:
  editions: ["1"]
  why: The value is legal although it acts like the default for now.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: supported }] }] }
pass-preferred:
  editions: ["1"]
  why: The fourth value is legal too.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: preferred }] }] }
fail-other-word:
  editions: ["1"]
  why: The list has four values.
  diagnostics:
    - { rule: alp/backgrounding, line: 5 }
fail-capital:
  editions: ["1"]
  why: The page's four values are in lower case.
  diagnostics:
    - { rule: alp/backgrounding, line: 5 }
fail-two-values:
  editions: ["1"]
  why: The element has one of the values.
  diagnostics:
    - { rule: alp/backgrounding, line: 5 }
