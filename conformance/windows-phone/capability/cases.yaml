pass-all:
  editions: ["7.1"]
  why: The page opens these to every developer.
pass-all-8-0:
  editions: ["8.0"]
  why: Windows Phone 8 doubles the list.
fail-misspelt:
  editions: ["7.1"]
  why: The page lists the possible values.
  diagnostics:
    - { rule: windows-phone/capability, line: 5 }
fail-lower-case:
  editions: ["7.1"]
  why: The page lists the possible values in capitals.
  diagnostics:
    - { rule: windows-phone/capability, line: 5 }
fail-later:
  editions: ["7.1"]
  why: The page's list has no capability for maps.
  diagnostics:
    - { rule: windows-phone/capability, line: 5 }
warn-unknown-8-0:
  editions: ["8.0"]
  why: The list for 8 may be incomplete.
  diagnostics:
    - { rule: windows-phone/capability, line: 6 }
warn-appx-name-8-1:
  editions: ["8.1"]
  why: The capabilities of an appx manifest do not belong here.
  diagnostics:
    - { rule: windows-phone/capability, line: 6 }
