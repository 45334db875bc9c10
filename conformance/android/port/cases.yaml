pass-number:
  editions: [source, merged, compiled]
  why: A port is a number.
  normal:
    manifest:
      children: [{ children: [{ children: [{ children: [{}, { attributes: { "android:port": 8443 } }] }] }] }]
fail-wildcard:
  editions: [source, merged, compiled]
  why: To match any port, leave the attribute out.
  diagnostics:
    - { rule: android/port, line: 7 }
fail-hexadecimal:
  editions: [source, merged, compiled]
  why: The device, not aapt2, reads this number, and only in decimal.
  diagnostics:
    - { rule: android/port, line: 7 }
pass-largest:
  editions: [source, merged, compiled]
  why: The device reads a port as a Java integer.
fail-too-large:
  editions: [source, merged, compiled]
  why: This is beyond a Java integer.
  diagnostics:
    - { rule: android/port, line: 7 }
pass-sign:
  editions: [compiled]
  why: A device reads a port with `parseInt`, which takes a sign.
