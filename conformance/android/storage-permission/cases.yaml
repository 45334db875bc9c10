pass-limited:
  editions: [source, merged, compiled]
  why: Only older devices are asked.
pass-target-32:
  editions: [source, merged, compiled]
  why: The permission still reads media at API 32.
warn-target-33:
  editions: [source, merged]
  why: Neither gives anything.
  diagnostics:
    - { rule: android/storage-permission, line: 4 }
    - { rule: android/storage-permission, line: 5 }
pass-of-expo:
  editions: [source, merged, compiled]
  why: Expo writes the request into every manifest.
pass-built:
  editions: [compiled]
  why: A device takes the request, and a built package no longer has its `tools:ignore`.
pass-ignored:
  editions: [source]
  why: Lint reports this as `ScopedStorage`, and is told not to.
pass-skipped:
  editions: [source]
  why: Without a target the rule is skipped, and named.
  report:
    skipped_rules: [android/storage-permission]
