pass-known:
  editions: ["5.5", current]
  why: The guide lists it.
pass-unknown:
  editions: ["5.5", current]
  why: A product may define it.
warn-slip:
  editions: ["5.5", current]
  why: A letter is missing.
  diagnostics:
    - { rule: tizen/privilege-typo, line: 7 }
warn-feature-prefix:
  editions: ["5.5", current]
  why: That is the name of a feature.
  diagnostics:
    - { rule: tizen/privilege-typo, line: 7 }
pass-unknown-with-feature-prefix:
  editions: ["5.5", current]
  why: The prefix of features is a slip only before the name of a known privilege.
