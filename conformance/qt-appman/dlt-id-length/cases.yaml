pass-4:
  editions: [current]
  why: A DLT id has four characters.
warn-5:
  editions: [current]
  why: The page says that further characters are discarded.
  diagnostics:
    - { rule: qt-appman/dlt-id-length, line: 12 }
