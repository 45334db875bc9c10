pass-none:
  editions: ["5.5", current]
  why: The list holds elements only.
fail-in-dependencies:
  editions: ["5.5"]
  not_binding: all
  why: The guide gives the list only children.
  diagnostics:
    - { rule: tizen/ignored-text, line: 4 }
warn-in-dependencies:
  editions: [current]
  why: The installer skips the text.
  diagnostics:
    - { rule: tizen/ignored-text, line: 4 }
warn-in-background-category:
  editions: [current]
  why: The schema lets a background category have text, which nothing reads.
  diagnostics:
    - { rule: tizen/ignored-text, line: 4 }
