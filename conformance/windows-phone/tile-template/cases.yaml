pass-flip-8-0:
  editions: ["8.0"]
  why: The flip template, with every field.
pass-iconic-8-0:
  editions: ["8.0"]
  why: The iconic template, with every field.
pass-cycle-8-1:
  editions: ["8.1"]
  why: The cycle template, with every field.
fail-two-8-0:
  editions: ["8.0"]
  why: No known tile has two templates.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/tile-template, line: 14 }
fail-none-8-1:
  editions: ["8.1"]
  why: Every known tile has a template.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/tile-template, line: 10 }
