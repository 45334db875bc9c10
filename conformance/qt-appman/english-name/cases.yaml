pass-english-last:
  editions: ["5.11", current]
  why: English need not come first.
pass-description:
  editions: [current]
  why: The advice is about names only.
warn-german-only:
  editions: ["5.11", current]
  why: The page advises an English name as the fallback.
  diagnostics:
    - { rule: qt-appman/english-name, line: 7 }
pass-english-before-american:
  editions: [current]
  why: Qt falls back to `en` before `en_US`.
  facts:
    id: "com.example.radio"
    label: "Wireless"
warn-first-in-alphabet:
  editions: [current]
  why: Without English, Qt falls back to the first language in alphabetical order.
  diagnostics:
    - { rule: qt-appman/english-name, line: 7 }
  facts:
    label: "Rundfunk"
warn-similar-language:
  editions: ["5.11", current]
  why: British English is a language of its own, and no misspelling of `en`.
  facts: { label: "Radio" }
  diagnostics:
    - { rule: qt-appman/english-name, line: 7 }
