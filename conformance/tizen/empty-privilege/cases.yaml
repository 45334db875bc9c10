pass-named:
  editions: ["5.5", current]
  why: The name is the text.
fail-no-text:
  editions: ["5.5"]
  why: The name is mandatory.
  diagnostics:
    - { rule: tizen/empty-privilege, line: 5 }
warn-no-text:
  editions: [current]
  why: The installer skips the element.
  facts: { permissions: [] }
  diagnostics:
    - { rule: tizen/empty-privilege, line: 5 }
fail-white-space:
  editions: ["5.5"]
  why: White space is no name.
  diagnostics:
    - { rule: tizen/empty-privilege, line: 5 }
