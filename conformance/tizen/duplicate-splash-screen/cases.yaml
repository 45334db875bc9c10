pass-two-files:
  editions: ["5.5", current]
  why: Each density has its own file.
warn-both-orientations:
  editions: ["5.5", current]
  why: The installer of 2016 drops the second splash screen with the same file.
  diagnostics:
    - { rule: tizen/duplicate-splash-screen, line: 6 }
