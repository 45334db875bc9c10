pass-of-activities:
  editions: [source, merged, compiled]
  why: Every keyword of an activity.
pass-of-devices:
  editions: [source, merged, compiled]
  why: Every keyword that describes a device.
pass-of-processes:
  editions: [source, merged, compiled]
  why: Every mode of the memory checkers.
pass-padded:
  editions: [source, merged]
  why: aapt2 trims the word.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:launchMode": "singleTop" } }] }] }
pass-density-number:
  editions: [source, merged, compiled]
  why: A density may also be a number.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:screenDensity": 420 } }] }, {}] }
fail-letter-case:
  editions: [source, merged]
  why: Keywords are case-sensitive.
  diagnostics:
    - { rule: android/keyword, line: 4 }
fail-number:
  editions: [source, merged]
  why: The compiled number is no keyword.
  diagnostics:
    - { rule: android/keyword, line: 4 }
fail-two:
  editions: [source, merged]
  why: Keywords cannot be joined as flags can.
  diagnostics:
    - { rule: android/keyword, line: 4 }
fail-empty:
  editions: [source, merged]
  why: An empty value is not the default.
  diagnostics:
    - { rule: android/keyword, line: 3 }
fail-density:
  editions: [source, merged]
  why: This density has a name only among resource folders.
  diagnostics:
    - { rule: android/keyword, line: 4 }
fail-also-text:
  editions: [source, merged]
  why: The attribute has a list of keywords, although aapt2 takes any text for it.
  not_binding: all
  diagnostics:
    - { rule: android/keyword, line: 4 }
