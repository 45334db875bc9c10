pass-units:
  editions: [current]
  why: Each unit, a fraction, a space, grouped digits, and off.
  normal:
    manifest: { applications: [{ watchdog: { quickwindow: { checkInterval: "250ms", killTimeout: "off" } } }] }
fail-no-unit:
  editions: [current]
  why: Even 0 needs a unit.
  diagnostics:
    - { rule: qt-appman/watchdog-duration, line: 12 }
fail-unknown-unit:
  editions: [current]
  why: Minutes are min.
  diagnostics:
    - { rule: qt-appman/watchdog-duration, line: 12 }
fail-no-number:
  editions: [current]
  why: A unit needs a number.
  diagnostics:
    - { rule: qt-appman/watchdog-duration, line: 12 }
fail-two-units:
  editions: [current]
  why: A duration has one unit.
  diagnostics:
    - { rule: qt-appman/watchdog-duration, line: 12 }
fail-capital-off:
  editions: [current]
  why: The word off is text here, not a boolean with other spellings.
  diagnostics:
    - { rule: qt-appman/watchdog-duration, line: 12 }
pass-odd-spacing:
  editions: [current]
  why: The loader drops every underscore, and takes any white space around the number.
pass-negative:
  editions: [current]
  why: The loader takes a minus sign, and a fraction without a leading zero.
fail-two-points:
  editions: [current]
  why: The loader cannot read the number before the unit.
  diagnostics:
    - { rule: qt-appman/watchdog-duration, line: 12 }
