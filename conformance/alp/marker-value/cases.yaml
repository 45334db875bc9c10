pass-optional:
  editions: ["1"]
  why: An empty optional marks the reference, and registers an empty value.
  normal:
    properties:
      - { property: reference, which: 0, key: to, value: "bar:bundle.c" }
      - { property: reference, which: 0, key: optional, value: "" }
warn-optional-false:
  editions: ["1"]
  why: The page makes a reference optional by the presence of the element, and gives its text no meaning.
  diagnostics:
    - { rule: alp/marker-value, line: 4 }
warn-register:
  editions: ["1"]
  why: register is shown empty.
  diagnostics:
    - { rule: alp/marker-value, line: 3 }
