pass-starts:
  editions: [source, merged, compiled]
  why: A pattern may also start with a wildcard, and a prefix may be empty.
pass-placeholder:
  editions: [source]
  why: The placeholder may bring the slash.
fail-path:
  editions: [source, merged]
  why: aapt2 refuses the path.
  diagnostics:
    - { rule: android/deep-link-path, line: 9 }
fail-prefix-dot:
  editions: [source, merged]
  why: Only a pattern may start with a dot.
  diagnostics:
    - { rule: android/deep-link-path, line: 9 }
fail-pattern-without-default:
  editions: [source, merged]
  why: aapt2 does not ask for the category `DEFAULT`.
  diagnostics:
    - { rule: android/deep-link-path, line: 8 }
warn-path:
  editions: [compiled]
  why: A device takes the path, which then matches no URI.
  diagnostics:
    - { rule: android/deep-link-path, line: 8 }
