pass-in-executable:
  editions: ["5.5", current]
  why: An executable is a path.
fail-package:
  editions: [current]
  why: The parser refuses a slash in the package id.
  diagnostics:
    - { rule: tizen/slash-in-id, line: 2 }
fail-ui-appid:
  editions: [current]
  why: The parser refuses a slash in an application id.
  diagnostics:
    - { rule: tizen/slash-in-id, line: 3 }
fail-watch-appid:
  editions: [current]
  why: The parser checks every kind of application.
  diagnostics:
    - { rule: tizen/slash-in-id, line: 3 }
fail-component-based:
  editions: [current]
  not_binding: all
  why: The id is judged like those of the other kinds, but no installer that knows components was run.
  diagnostics:
    - { rule: tizen/slash-in-id, line: 3 }
