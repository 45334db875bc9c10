pass-first-and-last:
  editions: ["5.5", current]
  why: The codes at both ends of both lists, in any pairing.
fail-country:
  editions: ["5.5"]
  not_binding: all
  why: The code of the United Kingdom is `gb`; the guide defines `xml:lang` only on a description.
  diagnostics:
    - { rule: tizen/language-code, line: 4 }
warn-country:
  editions: [current]
  why: The code of the United Kingdom is `gb`.
  diagnostics:
    - { rule: tizen/language-code, line: 4 }
fail-language:
  editions: ["5.5"]
  not_binding: all
  why: The code of Japanese is `ja`.
  diagnostics:
    - { rule: tizen/language-code, line: 4 }
fail-description:
  editions: ["5.5"]
  why: The guide wants a country code of ISO 3166-1, which has `gb`.
  diagnostics:
    - { rule: tizen/language-code, line: 3 }
pass-default-label-last:
  editions: ["5.5", current]
  why: The label without a language is the default, wherever it stands.
  facts:
    label: "Notes"
pass-translations-only:
  editions: ["5.5", current]
  why: Where every label has a language, the first stands for the application.
  facts: { label: "Notizen" }
