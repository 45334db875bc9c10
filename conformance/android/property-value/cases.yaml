pass-one-each:
  editions: [source, merged, compiled]
  why: One has a value, the other a resource.
fail-both:
  editions: [source, merged]
  why: aapt2 refuses a property with both.
  diagnostics:
    - { rule: android/property-value, line: 4 }
pass-both:
  editions: [compiled]
  why: A device takes the resource, and does not mind the value.
