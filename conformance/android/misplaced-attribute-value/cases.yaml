pass-in-its-place:
  editions: [source, merged, compiled]
  why: The attribute that was meant.
fail-keyword:
  editions: [source, merged]
  why: The orientation of a layout is horizontal or vertical.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-boolean:
  editions: [source, merged]
  why: The type is checked although the application ignores the attribute.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 3 }
fail-colour:
  editions: [source, merged]
  why: A colour has no name.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-dimension:
  editions: [source, merged]
  why: A dimension needs a unit.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-flags:
  editions: [source, merged]
  why: One of the flags is unknown.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 3 }
fail-float:
  editions: [source, merged]
  why: A float is written in digits.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-integer:
  editions: [source, merged]
  why: An integer has no fraction.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-fraction:
  editions: [source, merged]
  why: The attribute takes a float or a fraction, but no dimension.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-reference:
  editions: [source, merged]
  why: The attribute takes only a reference.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-two-keywords:
  editions: [source, merged]
  why: Only flags may be joined.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-colour-length:
  editions: [source, merged]
  why: A colour has 3, 4, 6 or 8 digits.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-colour-digit:
  editions: [source, merged]
  why: The digits of a colour are hexadecimal.
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-below-minimum:
  editions: [source, merged]
  why: The platform declares a minimum of 0, which aapt enforces and aapt2 does not.
  not_binding: all
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
fail-span-of-zero:
  editions: [source]
  why: The platform declares a minimum of 1, which aapt enforces and aapt2 does not.
  not_binding: all
  diagnostics:
    - { rule: android/misplaced-attribute-value, line: 4 }
