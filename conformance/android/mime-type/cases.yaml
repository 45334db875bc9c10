pass-wildcards:
  editions: [source, merged, compiled]
  why: Either half may be a star.
fail-no-slash:
  editions: [source, merged, compiled]
  why: aapt2 builds this, and the device refuses it.
  diagnostics:
    - { rule: android/mime-type, line: 7 }
fail-no-subtype:
  editions: [source, merged, compiled]
  why: The subtype is not empty.
  diagnostics:
    - { rule: android/mime-type, line: 7 }
fail-no-type:
  editions: [source, merged, compiled]
  why: The type is not empty.
  diagnostics:
    - { rule: android/mime-type, line: 7 }
