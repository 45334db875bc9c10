pass-highest:
  editions: [current]
  why: The highest number in 31 bits.
warn-32-bits:
  editions: [current]
  why: The installer of 2016 reads the number as a negative one, and refuses it.
  diagnostics:
    - { rule: tizen/api-version-range, line: 2 }
