pass-other-orientation:
  editions: [current]
  why: The database holds one splash screen for each orientation.
pass-empty:
  editions: [current]
  why: The installer takes an empty effect image for none.
warn-portrait:
  editions: [current]
  why: The installer of 2016 refuses both forms for the portrait orientation.
  diagnostics:
    - { rule: tizen/effect-image, line: 3 }
warn-landscape:
  editions: [current]
  why: The installer of 2016 refuses both forms for the landscape orientation.
  diagnostics:
    - { rule: tizen/effect-image, line: 3 }
warn-second-splash-screen:
  editions: [current]
  why: The splash screen for the same orientation need not be the first.
  diagnostics:
    - { rule: tizen/effect-image, line: 2 }
