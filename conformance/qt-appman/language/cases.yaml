pass-locale-names:
  editions: ["5.11", current]
  why: POSIX and QLocale define all these forms.
fail-language-name:
  editions: ["5.11"]
  why: The page requires a locale name.
  diagnostics:
    - { rule: qt-appman/language, line: 8 }
fail-upper-case:
  editions: ["5.11"]
  why: The page refers to QLocale, whose language codes are in lower case.
  diagnostics:
    - { rule: qt-appman/language, line: 8 }
fail-empty-territory:
  editions: ["5.11"]
  why: A territory follows the underscore.
  diagnostics:
    - { rule: qt-appman/language, line: 8 }
warn-language-name:
  editions: [current]
  why: Today's loader does not check languages.
  diagnostics:
    - { rule: qt-appman/language, line: 8 }
warn-description:
  editions: [current]
  why: A description has the same keys.
  diagnostics:
    - { rule: qt-appman/language, line: 11 }
