pass-no-languages-8-0:
  editions: ["8.0"]
  why: Only the default language is always written.
warn-sections:
  editions: ["7.1"]
  why: Every template writes an icon, capabilities and tokens.
  diagnostics:
    - { rule: windows-phone/expected-element, line: 2 }
    - { rule: windows-phone/expected-element, line: 2 }
    - { rule: windows-phone/expected-element, line: 2 }
warn-template:
  editions: ["7.1"]
  why: A tile is described by its template.
  diagnostics:
    - { rule: windows-phone/expected-element, line: 9 }
warn-agent:
  editions: ["7.1"]
  why: An extended task only defines background agents.
  diagnostics:
    - { rule: windows-phone/expected-element, line: 7 }
warn-default-language-8-0:
  editions: ["8.0"]
  why: Every template for 8 writes a default language.
  diagnostics:
    - { rule: windows-phone/expected-element, line: 1 }
warn-primary-token-8-1:
  editions: ["8.1"]
  why: Each app has a tile.
  diagnostics:
    - { rule: windows-phone/expected-element, line: 9 }
warn-requirements-without-capabilities:
  editions: ["7.1"]
  why: Without `<Capabilities>`, no place of `<Requirements>` is wrong.
  diagnostics:
    - { rule: windows-phone/expected-element, line: 3 }
