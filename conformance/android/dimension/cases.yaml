pass-units:
  editions: [source, merged]
  why: Every unit.
  normal:
    manifest: { children: [{ children: [{ children: [{ attributes: { "android:minWidth": "300dp" } }, {}] }] }] }
pass-fractions:
  editions: [source, merged, compiled]
  why: A default size may be a share of the screen.
fail-no-unit:
  editions: [source, merged]
  why: A unit is required.
  diagnostics:
    - { rule: android/dimension, line: 5 }
fail-space:
  editions: [source, merged]
  why: The unit follows directly.
  diagnostics:
    - { rule: android/dimension, line: 5 }
fail-capital:
  editions: [source, merged]
  why: Units are in lower case.
  diagnostics:
    - { rule: android/dimension, line: 5 }
fail-fraction:
  editions: [source, merged]
  why: A minimum size cannot be a fraction.
  diagnostics:
    - { rule: android/dimension, line: 5 }
fail-default-size:
  editions: [source, merged]
  why: The default size of a window needs a unit or a percent sign.
  diagnostics:
    - { rule: android/dimension, line: 5 }
