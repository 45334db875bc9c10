pass-capitals-and-digits-8-0:
  editions: ["8.0"]
  why: Microsoft's sample has capitals and digits.
fail-no-dot-8-0:
  editions: ["8.0"]
  why: Published manifests write the type with its dot.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/file-type, line: 19 }
fail-wildcard-8-0:
  editions: ["8.0"]
  why: No published manifest that we know has a pattern as a type.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/file-type, line: 19 }
fail-list-8-1:
  editions: ["8.1"]
  why: Published manifests give each type an element of its own.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/file-type, line: 19 }
