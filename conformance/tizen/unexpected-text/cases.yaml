pass-white-space:
  editions: ["5.5", current]
  why: White space is layout, even where no element follows.
fail-in-root:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: A stray `>` is text, which the schema refuses in the root.
  diagnostics:
    - { rule: tizen/unexpected-text, line: 3 }
fail-in-application:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema refuses text in an application.
  diagnostics:
    - { rule: tizen/unexpected-text, line: 3 }
fail-in-profile:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema refuses text in a profile.
  diagnostics:
    - { rule: tizen/unexpected-text, line: 3 }
fail-in-privileges:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema refuses text in the list of privileges.
  diagnostics:
    - { rule: tizen/unexpected-text, line: 4 }
fail-cdata:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: A CDATA section is text too.
  diagnostics:
    - { rule: tizen/unexpected-text, line: 4 }
fail-in-component-based:
  editions: [current]
  not_binding: all
  why: The application is judged like the other kinds, but no installer that knows components was run.
  diagnostics:
    - { rule: tizen/unexpected-text, line: 4 }
