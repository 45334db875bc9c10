pass-three-parts:
  editions: [source, merged, compiled]
  why: The fewest parts.
pass-relative:
  editions: [source, merged, compiled]
  why: The package supplies the other parts.
fail-two-parts:
  editions: [source, merged, compiled]
  why: The tree would claim a whole domain.
  diagnostics:
    - { rule: android/permission-tree-name, line: 3 }
