pass-every-size:
  editions: ["5.5", current]
  why: The five sizes of the guide.
pass-later-sizes:
  editions: [current]
  why: The widget service knows these too.
fail-3x3:
  editions: ["5.5"]
  why: The list is closed.
  diagnostics:
    - { rule: tizen/support-size, line: 6 }
warn-3x3:
  editions: [current]
  why: The parser takes any two numbers.
  diagnostics:
    - { rule: tizen/support-size, line: 6 }
fail-capital:
  editions: ["5.5"]
  why: The `x` is in lower case.
  diagnostics:
    - { rule: tizen/support-size, line: 6 }
warn-capital:
  editions: [current]
  why: The parser takes a capital, which is not documented.
  diagnostics:
    - { rule: tizen/support-size, line: 6 }
fail-1x1:
  editions: ["5.5"]
  why: The guide does not list it.
  diagnostics:
    - { rule: tizen/support-size, line: 6 }
fail-empty:
  editions: ["5.5"]
  why: No text is no size.
  diagnostics:
    - { rule: tizen/support-size, line: 6 }
warn-unknown-on-wearable:
  editions: [current]
  why: An unknown size is one mistake, so it is not also reported as too large for a wearable.
  diagnostics:
    - { rule: tizen/support-size, line: 6 }
