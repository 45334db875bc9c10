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
pass-repeated-words:
  editions: [source, merged, compiled]
  why: The words are combined bit by bit, so a repeat changes nothing.
fail-old-base-with-flag:
  editions: [source, compiled]
  why: A device rewrites `signatureOrSystem` only where it stands alone.
  diagnostics:
    - { rule: android/protection-level, line: 3 }
fail-flag-under-two-names:
  editions: [source]
  why: The flag is set under both its names, and has no base.
  diagnostics:
    - { rule: android/protection-level, line: 3 }
