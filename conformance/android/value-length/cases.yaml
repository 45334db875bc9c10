pass-version-name-1024:
  editions: [source, merged, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 1024 }
fail-version-name-1025:
  editions: [source, merged, compiled]
  why: One character too many.
  fill: { text: 'x', times: 1025 }
  diagnostics:
    - { rule: android/value-length, line: 2 }
pass-class-1024:
  editions: [source, merged, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 1012 }
fail-class-1025:
  editions: [source, merged, compiled]
  why: One character too many.
  fill: { text: 'x', times: 1013 }
  diagnostics:
    - { rule: android/value-length, line: 4 }
pass-host-256:
  editions: [source, merged, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 252 }
fail-host-257:
  editions: [source, merged, compiled]
  why: One character too many.
  fill: { text: 'x', times: 253 }
  diagnostics:
    - { rule: android/value-length, line: 7 }
pass-mime-type-255:
  editions: [source, merged, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 250 }
fail-mime-type-256:
  editions: [source, merged, compiled]
  why: One character too many.
  fill: { text: 'x', times: 251 }
  diagnostics:
    - { rule: android/value-length, line: 7 }
pass-path-4000:
  editions: [source, merged, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 3999 }
fail-path-4001:
  editions: [source, merged, compiled]
  why: One character too many.
  fill: { text: 'x', times: 4000 }
  diagnostics:
    - { rule: android/value-length, line: 7 }
pass-account-type-1024:
  editions: [source, merged, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 1024 }
fail-account-type-1025:
  editions: [source, merged, compiled]
  why: One character too many.
  fill: { text: 'x', times: 1025 }
  diagnostics:
    - { rule: android/value-length, line: 3 }
pass-request-512:
  editions: [source, merged, compiled]
  why: A device takes a requested permission of 512 characters.
  fill: { text: "a", times: 500 }
fail-request-513:
  editions: [source, merged, compiled]
  why: A device refuses a requested permission of 513 characters.
  fill: { text: "a", times: 501 }
  diagnostics:
    - { rule: android/value-length, line: 3 }
pass-tag-50:
  editions: [source, merged, compiled]
  why: A device takes the tag of an attribution with 50 characters.
  fill: { text: "a", times: 50 }
fail-tag-51:
  editions: [source, merged, compiled]
  why: A device refuses the tag of an attribution with 51 characters.
  fill: { text: "a", times: 51 }
  diagnostics:
    - { rule: android/value-length, line: 3 }
pass-tag-50-accented:
  editions: [source, compiled]
  why: The limit counts characters, and not their bytes in UTF-8.
  fill: { text: 'é', times: 50 }
pass-scheme-256:
  editions: [source, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 256 }
fail-scheme-257:
  editions: [source, compiled]
  why: One character too many.
  fill: { text: 'y', times: 257 }
  diagnostics:
    - { rule: android/value-length, line: 7 }
pass-group-256:
  editions: [source, compiled]
  why: The longest that a device takes.
  fill: { text: 'x', times: 256 }
fail-group-257:
  editions: [source, compiled]
  why: One character too many.
  fill: { text: 'y', times: 257 }
  diagnostics:
    - { rule: android/value-length, line: 3 }
pass-tag-25-emoji:
  editions: [source, merged, compiled]
  why: A device counts UTF-16 units, and these are 50.
fail-tag-26-emoji:
  editions: [source, merged, compiled]
  why: A device counts UTF-16 units, and these are 52.
  diagnostics:
    - { rule: android/value-length, line: 3 }
