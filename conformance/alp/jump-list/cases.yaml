pass-always:
  editions: ["1"]
  why: An application may always be in the list.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: always }] }] }
pass-never:
  editions: ["1"]
  why: An application may stay out of the list.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: never }] }] }
fail-boolean:
  editions: ["1"]
  why: The page names always and never, but does not close the list.
  not_binding: all
  diagnostics:
    - { rule: alp/jump-list, line: 5 }
