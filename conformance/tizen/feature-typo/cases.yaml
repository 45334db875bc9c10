pass-known:
  editions: ["5.5", current]
  why: The guide lists it.
pass-other-size:
  editions: ["5.5", current]
  why: Another number is no slip.
warn-slip:
  editions: ["5.5", current]
  why: Two letters have changed places.
  diagnostics:
    - { rule: tizen/feature-typo, line: 6 }
warn-privilege-prefix:
  editions: ["5.5", current]
  why: That is the name of a privilege.
  diagnostics:
    - { rule: tizen/feature-typo, line: 6 }
