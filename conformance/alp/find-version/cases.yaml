pass-documented:
  editions: ["1"]
  why: The value is 1.0, and stays text.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: "1.0" }] }] }
warn-other:
  editions: ["1"]
  why: No other version is documented.
  diagnostics:
    - { rule: alp/find-version, line: 5 }
warn-same-number:
  editions: ["1"]
  why: The page gives 1.0, and no other spelling of it.
  diagnostics:
    - { rule: alp/find-version, line: 5 }
