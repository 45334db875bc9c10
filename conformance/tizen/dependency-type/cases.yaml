pass-requires-and-wants:
  editions: ["5.5", current]
  why: Both values of the guide.
  normal:
    manifest: { children: [{}, { children: [{}, { attributes: { type: "wants" }, text: "org.example.more" }] }] }
fail-required:
  editions: ["5.5", current]
  not_binding: [current]
  why: The value is `requires`.
  diagnostics:
    - { rule: tizen/dependency-type, line: 5 }
