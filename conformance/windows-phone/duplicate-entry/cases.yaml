pass-default-among-languages-8-0:
  editions: ["8.0"]
  why: The default language may be listed again.
warn-capability:
  editions: ["7.1"]
  why: The page is silent on a repeated capability, and each later entry is reported.
  diagnostics:
    - { rule: windows-phone/duplicate-entry, line: 7 }
    - { rule: windows-phone/duplicate-entry, line: 8 }
warn-requirement:
  editions: ["7.1"]
  why: The page is silent on a repeated requirement, which adds nothing.
  diagnostics:
    - { rule: windows-phone/duplicate-entry, line: 7 }
warn-task:
  editions: ["7.1"]
  why: The page is silent on two tasks with one name, which a tile could not tell apart.
  diagnostics:
    - { rule: windows-phone/duplicate-entry, line: 7 }
warn-language-8-0:
  editions: ["8.0"]
  why: The second entry adds nothing.
  diagnostics:
    - { rule: windows-phone/duplicate-entry, line: 5 }
warn-resolution-8-0:
  editions: ["8.0"]
  why: The copy was not edited.
  diagnostics:
    - { rule: windows-phone/duplicate-entry, line: 18 }
warn-protocol-8-1:
  editions: ["8.1"]
  why: The second entry names the same scheme.
  diagnostics:
    - { rule: windows-phone/duplicate-entry, line: 18 }
