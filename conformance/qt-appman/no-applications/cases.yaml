pass-one:
  editions: [current]
  why: One application is enough, and there need be no intent.
fail-empty-list:
  editions: [current]
  why: The page asks for at least one application.
  diagnostics:
    - { rule: qt-appman/no-applications, line: 6 }
fail-with-handler:
  editions: [current]
  why: Without applications, the handler of an intent is not judged.
  diagnostics:
    - { rule: qt-appman/no-applications, line: 6 }
