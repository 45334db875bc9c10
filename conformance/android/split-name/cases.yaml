pass-feature-split:
  editions: [source, merged, compiled]
  why: aapt2 renames the attribute to `split`.
warn-both:
  editions: [source, merged]
  why: aapt2 writes `split` twice.
  diagnostics:
    - { rule: android/split-name, line: 2 }
