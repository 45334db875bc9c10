pass-none:
  editions: ["5.5", current]
  why: The list has no attributes.
fail-on-privileges:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema gives the list no attributes.
  diagnostics:
    - { rule: tizen/unexpected-attribute, line: 4 }
