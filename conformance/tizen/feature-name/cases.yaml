pass-uri:
  editions: ["5.5", current]
  why: An example of the guide.
fail-absent:
  editions: ["5.5"]
  why: The name is mandatory.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
warn-absent:
  editions: [current]
  why: The installer skips a feature without a name.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
fail-short-name:
  editions: ["5.5"]
  why: The name is a URI.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
warn-short-name:
  editions: [current]
  why: The installer takes any name.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
fail-name-as-text:
  editions: ["5.5"]
  why: The key belongs in `name`; in the text it is one mistake, not two.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
warn-name-as-text:
  editions: [current]
  why: The installer skips a feature whose key is in the text.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
fail-digit-first:
  editions: ["5.5"]
  why: A scheme starts with a letter.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
fail-slash-in-scheme:
  editions: ["5.5"]
  why: A scheme has only letters, digits, `+`, `-` and `.`.
  diagnostics:
    - { rule: tizen/feature-name, line: 4 }
