pass-multiples:
  editions: ["5.5", current]
  why: Half an hour and a day.
  normal:
    manifest: { children: [{ attributes: { update-period: 1800 } }] }
fail-1799:
  editions: ["5.5"]
  why: One second short of a step.
  diagnostics:
    - { rule: tizen/update-period, line: 3 }
warn-1799:
  editions: [current]
  why: The installer takes any whole number.
  diagnostics:
    - { rule: tizen/update-period, line: 3 }
fail-1801:
  editions: ["5.5"]
  why: One second past a step.
  diagnostics:
    - { rule: tizen/update-period, line: 3 }
fail-class:
  editions: ["5.5"]
  why: A class has the same steps, and a divisor is no multiple.
  diagnostics:
    - { rule: tizen/update-period, line: 7 }
warn-unit-in-class:
  editions: [current]
  why: The installer takes any period on a class.
  diagnostics:
    - { rule: tizen/update-period, line: 7 }
pass-huge:
  editions: ["5.5", current]
  why: A multiple of 1800 may be too large for 64 bits.
fail-huge:
  editions: ["5.5"]
  why: A number that is too large for 64 bits may still be no multiple.
  diagnostics:
    - { rule: tizen/update-period, line: 3 }
fail-huge-round:
  editions: ["5.5"]
  why: No power of ten is a multiple of 1800.
  diagnostics:
    - { rule: tizen/update-period, line: 3 }
pass-huge-uneven:
  editions: ["5.5"]
  why: Every digit of this multiple of 1800 counts.
