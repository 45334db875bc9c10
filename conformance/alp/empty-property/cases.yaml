pass-free-text:
  editions: ["1"]
  why: Free text and private keys may be empty.
warn-application:
  editions: ["1"]
  why: A blank name, icon or entry point names nothing.
  diagnostics:
    - { rule: alp/empty-property, line: 3 }
    - { rule: alp/empty-property, line: 4 }
    - { rule: alp/empty-property, line: 5 }
warn-logo:
  editions: ["1"]
  why: An empty path names no file.
  diagnostics:
    - { rule: alp/empty-property, line: 3 }
warn-extractor-library:
  editions: ["1"]
  why: An empty path names no library.
  diagnostics:
    - { rule: alp/empty-property, line: 3 }
warn-as:
  editions: ["1"]
  why: A blank name gives the link no name.
  diagnostics:
    - { rule: alp/empty-property, line: 4 }
warn-to:
  editions: ["1"]
  why: An empty target names no bundle.
  diagnostics:
    - { rule: alp/empty-property, line: 3 }
