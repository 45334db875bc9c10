pass-zero:
  editions: ["5.5", current]
  why: The lowest value.
  normal:
    manifest: { children: [{ attributes: { update-period: 0, max-instance: 0 } }] }
pass-leading-zero:
  editions: ["5.5", current]
  why: The numbers are decimal.
  normal:
    manifest: { children: [{ attributes: { max-instance: 10 } }] }
pass-plus-sign:
  editions: [current]
  why: The schema takes a plus sign and white space.
  normal:
    manifest: { children: [{ attributes: { max-instance: 3 } }] }
fail-negative-count:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema refuses a negative count.
  diagnostics:
    - { rule: tizen/whole-number, line: 3 }
fail-negative-period:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: It is a multiple of 1800, but the schema refuses a negative period.
  diagnostics:
    - { rule: tizen/whole-number, line: 3 }
fail-fraction:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema refuses a fraction.
  diagnostics:
    - { rule: tizen/whole-number, line: 3 }
fail-unit:
  editions: ["5.5"]
  why: The period is a time in seconds.
  diagnostics:
    - { rule: tizen/whole-number, line: 7 }
fail-widget-component:
  editions: [current]
  not_binding: all
  why: A word is plainly no count, but no installer that knows components was run.
  diagnostics:
    - { rule: tizen/whole-number, line: 4 }
