pass-16:
  editions: ["7.1"]
  why: The page allows 16 bits.
  normal:
    manifest: { children: [{ attributes: { BitsPerPixel: 16 } }] }
pass-32:
  editions: ["7.1"]
  why: The page allows 32 bits.
  normal:
    manifest: { children: [{ attributes: { BitsPerPixel: 32 } }] }
fail-between:
  editions: ["7.1"]
  why: The two values are not the ends of a range.
  diagnostics:
    - { rule: windows-phone/bits-per-pixel, line: 2 }
fail-below-8-0:
  editions: ["8.0"]
  why: The 7.1 page allows 16 or 32.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/bits-per-pixel, line: 3 }
fail-unit-8-1:
  editions: ["8.1"]
  why: The 7.1 page makes the value an integer.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/bits-per-pixel, line: 3 }
