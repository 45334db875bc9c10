pass-leading-dot:
  editions: ["5.11"]
  why: The page of 5.11 allows a dot anywhere.
pass-final-dot:
  editions: [current]
  why: A dot may stand anywhere else.
fail-hidden:
  editions: [current]
  why: Releases after 6.9 refuse an id that would name a hidden folder.
  diagnostics:
    - { rule: qt-appman/id-leading-dot, line: 4 }
fail-application:
  editions: [current]
  why: They hold the id of an application to the same rule.
  diagnostics:
    - { rule: qt-appman/id-leading-dot, line: 7 }
