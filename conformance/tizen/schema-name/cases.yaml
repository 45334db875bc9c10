pass-names:
  editions: [current]
  why: The schema takes a name, and a name token may begin with a digit.
warn-categories:
  editions: [current]
  why: The schema of 2016 refuses a space in a name.
  diagnostics:
    - { rule: tizen/schema-name, line: 3 }
warn-size:
  editions: [current]
  why: The schema of 2016 refuses a space in a name token.
  diagnostics:
    - { rule: tizen/schema-name, line: 2 }
warn-keyboard-path:
  editions: [current]
  why: The schema of 2016 refuses a slash in the executable of a keyboard.
  diagnostics:
    - { rule: tizen/schema-name, line: 4 }
pass-name-characters:
  editions: [current]
  why: An XML name may start with `_` and hold letters outside ASCII, and a token may hold a colon.
warn-digit-first:
  editions: [current]
  why: An XML name does not start with a digit.
  diagnostics:
    - { rule: tizen/schema-name, line: 2 }
warn-empty-size:
  editions: [current]
  why: A token has at least one character.
  diagnostics:
    - { rule: tizen/schema-name, line: 1 }
