pass-every-listed:
  editions: ["5.11", current]
  why: The page lists all of these.
  normal:
    manifest: { id: "azAZ09!#$%&'`^~_+-=.,;()[]{}" }
pass-intent-id:
  editions: [current]
  why: The id of an intent names no folder, and may hold anything.
fail-slash:
  editions: ["5.11", current]
  why: An id is not a path.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-not-ascii:
  editions: ["5.11", current]
  why: Letters outside ASCII are not allowed.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-control-character:
  editions: ["5.11", current]
  why: Control characters are not allowed.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-final-line-break:
  editions: ["5.11", current]
  why: A block scalar ends in a line break.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-only-spaces:
  editions: ["5.11", current]
  why: An id of spaces is refused.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-curly-quotes:
  editions: ["5.11", current]
  why: Curly quotes are part of the id.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-each-forbidden:
  editions: [current]
  why: The loader refuses each of these in the id of an application.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 7 }
    - { rule: qt-appman/id-characters, line: 10 }
    - { rule: qt-appman/id-characters, line: 13 }
    - { rule: qt-appman/id-characters, line: 16 }
    - { rule: qt-appman/id-characters, line: 19 }
    - { rule: qt-appman/id-characters, line: 22 }
    - { rule: qt-appman/id-characters, line: 25 }
    - { rule: qt-appman/id-characters, line: 28 }
fail-colon:
  editions: ["5.11"]
  why: The colon is not in the list.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-package:
  editions: [current]
  why: The id of a package has the same rule.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
fail-line-separator:
  editions: ["5.11", current]
  why: U+2028 ends a line, but stays in the value.
  diagnostics:
    - { rule: qt-appman/id-characters, line: 4 }
