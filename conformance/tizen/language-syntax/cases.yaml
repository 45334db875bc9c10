pass-language-and-country:
  editions: ["5.5", current]
  why: The form of the guide.
  normal:
    manifest: { children: [{ attributes: { "xml:lang": "ko-kr" } }, {}] }
fail-upper-case-country:
  editions: ["5.5"]
  not_binding: all
  why: The country is in lower case too.
  diagnostics:
    - { rule: tizen/language-syntax, line: 4 }
warn-upper-case-country:
  editions: [current]
  why: The installer takes it, but the guide wants lower case.
  diagnostics:
    - { rule: tizen/language-syntax, line: 4 }
fail-language-alone:
  editions: ["5.5"]
  why: The country is required.
  diagnostics:
    - { rule: tizen/language-syntax, line: 3 }
fail-underscore:
  editions: ["5.5"]
  not_binding: all
  why: The parts are joined by a hyphen.
  diagnostics:
    - { rule: tizen/language-syntax, line: 4 }
fail-three-letters:
  editions: ["5.5"]
  not_binding: all
  why: The language has two letters.
  diagnostics:
    - { rule: tizen/language-syntax, line: 4 }
fail-empty:
  editions: ["5.5"]
  not_binding: all
  why: An empty value has neither part.
  diagnostics:
    - { rule: tizen/language-syntax, line: 4 }
