pass-combinations:
  editions: [source, merged, compiled]
  why: Three flags go with any base, and the rest with two.
  normal:
    manifest:
      children: [{}, {}, { attributes: { "android:protectionLevel": ["signature", "privileged"] } }, {}, {}, {}]
fail-flag-alone:
  editions: [source, merged, compiled]
  why: Without a base, the base is `normal`.
  diagnostics:
    - { rule: android/protection-level, line: 3 }
fail-dangerous:
  editions: [source, merged, compiled]
  why: A dangerous permission cannot have this flag.
  diagnostics:
    - { rule: android/protection-level, line: 3 }
