pass-both-sections:
  editions: ["5.5", current]
  why: Both values of the guide.
  normal:
    manifest: { children: [{}, { children: [{ children: [{}, { attributes: { section: "account-small" } }, {}] }] }] }
fail-absent:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses an icon without a section.
  diagnostics:
    - { rule: tizen/account-icon-section, line: 6 }
fail-web-spelling:
  editions: ["5.5", current]
  why: The sections are in lower case.
  diagnostics:
    - { rule: tizen/account-icon-section, line: 6 }
