pass-default-level:
  editions: [merged, compiled]
  why: An absent level is `normal`, and labels may differ.
pass-same-bits:
  editions: [merged, compiled]
  why: Both levels compile to the same bits.
fail-level:
  editions: [source, merged, compiled]
  why: The device cannot tell which level holds.
  diagnostics:
    - { rule: android/conflicting-permission, line: 4 }
fail-group:
  editions: [source, merged, compiled]
  why: The device cannot tell which group holds.
  diagnostics:
    - { rule: android/conflicting-permission, line: 4 }
pass-older-flag-name:
  editions: [merged, compiled]
  why: The flags `system` and `privileged` are one bit.
fail-flag:
  editions: [source, compiled]
  why: The base is the same, but one level has a flag.
  diagnostics:
    - { rule: android/conflicting-permission, line: 4 }
