pass-declared:
  editions: ["2010"]
  why: The declaration is there although nothing uses it.
pass-not-needed:
  editions: [source, merged, compiled]
  why: Today's tools do not ask for an unused declaration.
  detected: { unnamed: android source, named: android source }
fail-undeclared:
  editions: ["2010"]
  why: The page requires the declaration.
  diagnostics:
    - { rule: android/missing-namespace, line: 2 }
