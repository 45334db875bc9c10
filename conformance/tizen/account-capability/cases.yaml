pass-other-vendor:
  editions: ["5.5", current]
  why: Any vendor may define a capability.
fail-short-name:
  editions: ["5.5"]
  why: A capability is an IRI.
  diagnostics:
    - { rule: tizen/account-capability, line: 8 }
warn-short-name:
  editions: [current]
  why: The installer takes any text.
  diagnostics:
    - { rule: tizen/account-capability, line: 8 }
fail-other-path:
  editions: ["5.5"]
  why: The path is `/account/capability/`.
  diagnostics:
    - { rule: tizen/account-capability, line: 8 }
fail-no-name:
  editions: ["5.5"]
  why: The path ends in a name.
  diagnostics:
    - { rule: tizen/account-capability, line: 8 }
warn-no-vendor:
  editions: [current]
  why: The form has a vendor before `/account/capability/`.
  diagnostics:
    - { rule: tizen/account-capability, line: 7 }
warn-other-scheme:
  editions: [current]
  why: The form starts with `http://`.
  diagnostics:
    - { rule: tizen/account-capability, line: 7 }
