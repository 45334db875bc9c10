pass-platform:
  editions: ["5.5", current]
  why: The prefixes of the guide's examples.
pass-other-host:
  editions: ["5.5", current]
  why: A maker or an application spells its own names as it likes.
warn-https:
  editions: ["5.5", current]
  why: With another scheme it is another name.
  diagnostics:
    - { rule: tizen/platform-prefix, line: 5 }
warn-plural:
  editions: ["5.5", current]
  why: The path has `privilege` in the singular.
  diagnostics:
    - { rule: tizen/platform-prefix, line: 5 }
warn-feature-with-www:
  editions: ["5.5", current]
  why: With another host it is another name.
  diagnostics:
    - { rule: tizen/platform-prefix, line: 4 }
pass-similar-host:
  editions: ["5.5", current]
  why: Another host is no misspelling of the prefix, however alike it looks.
warn-capitals:
  editions: ["5.5", current]
  why: The platform spells its host in lower case.
  diagnostics:
    - { rule: tizen/platform-prefix, line: 4 }
