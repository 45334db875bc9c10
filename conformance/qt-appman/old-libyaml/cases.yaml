pass-quoted:
  editions: ["5.11", current]
  why: In quotes or outside brackets, a colon and a question mark are text; each document has its own anchors.
pass-later-libyaml:
  editions: [current]
  why: libyaml 0.2.5 reads all three spellings.
fail-colon:
  editions: ["5.11"]
  not_binding: all
  why: libyaml 0.1.7 takes no colon in unquoted text inside brackets.
  diagnostics:
    - { rule: qt-appman/old-libyaml, line: 11 }
fail-colon-without-space:
  editions: ["5.11"]
  not_binding: all
  why: libyaml 0.1.7 refuses a key in braces that has no space after its colon.
  diagnostics:
    - { rule: qt-appman/old-libyaml, line: 11 }
fail-question-mark:
  editions: ["5.11"]
  not_binding: all
  why: libyaml 0.1.7 takes no question mark in unquoted text inside brackets.
  diagnostics:
    - { rule: qt-appman/old-libyaml, line: 10 }
fail-slash-escape:
  editions: ["5.11"]
  why: YAML 1.1 has no escape for a slash.
  diagnostics:
    - { rule: qt-appman/old-libyaml, line: 8 }
fail-anchor-twice:
  editions: ["5.11"]
  not_binding: all
  why: libyaml 0.1.7 refuses an anchor name that a document uses twice.
  diagnostics:
    - { rule: qt-appman/old-libyaml, line: 11 }
