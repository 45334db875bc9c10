pass-hexadecimal:
  editions: [source, merged, compiled]
  why: An OpenGL ES version is usually hexadecimal.
  normal:
    manifest: { children: [{ attributes: { "android:glEsVersion": 196609 } }, {}] }
pass-reference:
  editions: [source, merged, compiled]
  why: A resource may hold the value.
  normal:
    manifest: { children: [{ attributes: { "android:maxSdkVersion": { reference: "@integer/last" } } }, {}] }
pass-extremes:
  editions: [source, merged, compiled]
  why: Both ends of the range.
  normal:
    manifest:
      children:
        - children: [{ children: [{ attributes: { "android:priority": 2147483647, "android:order": -2147483648 } }] }]
pass-all-bits:
  editions: [source, merged, compiled]
  why: Hexadecimal gives the bits of a signed integer.
  normal:
    manifest: { children: [{ children: [{ children: [{ attributes: { "android:priority": -1 } }] }] }] }
pass-padded:
  editions: [source, merged]
  why: White space is trimmed, and zeros do not make it octal.
  normal:
    manifest: { children: [{ children: [{ children: [{ attributes: { "android:priority": 10 } }] }] }] }
fail-too-large:
  editions: [source, merged]
  why: One above the range.
  diagnostics:
    - { rule: android/integer, line: 5 }
fail-too-small:
  editions: [source, merged]
  why: One below the range.
  diagnostics:
    - { rule: android/integer, line: 5 }
fail-hexadecimal-too-large:
  editions: [source, merged]
  why: More than 32 bits.
  diagnostics:
    - { rule: android/integer, line: 5 }
fail-negative-hexadecimal:
  editions: [source, merged]
  why: Hexadecimal has no sign.
  diagnostics:
    - { rule: android/integer, line: 5 }
fail-plus:
  editions: [source, merged]
  why: aapt2 takes no plus sign.
  diagnostics:
    - { rule: android/integer, line: 5 }
fail-word:
  editions: [source, merged]
  why: The attribute has no keywords.
  diagnostics:
    - { rule: android/integer, line: 5 }
fail-version-number:
  editions: [source, merged]
  why: OpenGL ES 2.0 is written `0x00020000`.
  diagnostics:
    - { rule: android/integer, line: 3 }
