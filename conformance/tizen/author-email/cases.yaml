pass-address:
  editions: ["5.5", current]
  why: An address with a tag and a subdomain.
pass-empty:
  editions: ["5.5", current]
  why: Editors write an empty value for a blank field.
warn-no-at-sign:
  editions: ["5.5", current]
  why: An address has an `@`.
  diagnostics:
    - { rule: tizen/author-email, line: 3 }
warn-no-domain:
  editions: ["5.5", current]
  why: An address has a domain.
  diagnostics:
    - { rule: tizen/author-email, line: 3 }
warn-two-at-signs:
  editions: ["5.5", current]
  why: A domain has no `@`.
  diagnostics:
    - { rule: tizen/author-email, line: 3 }
warn-empty-label:
  editions: ["5.5", current]
  why: No part of a domain is empty.
  diagnostics:
    - { rule: tizen/author-email, line: 3 }
warn-no-name:
  editions: ["5.5", current]
  why: Nothing stands before the `@`.
  diagnostics:
    - { rule: tizen/author-email, line: 2 }
warn-space:
  editions: ["5.5", current]
  why: An address has no space in its name.
  diagnostics:
    - { rule: tizen/author-email, line: 2 }
