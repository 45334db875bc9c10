pass-different:
  editions: ["5.5", current]
  why: Each class has its own id.
pass-other-application:
  editions: [current]
  why: A class is registered together with its application.
fail-twice:
  editions: ["5.5", current]
  why: The guide calls the id of a class unique, and with a repeat the widget is not registered.
  diagnostics:
    - { rule: tizen/duplicate-classid, line: 12 }
