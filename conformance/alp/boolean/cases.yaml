pass-true:
  editions: ["1"]
  why: Each of the four keys may be true.
  normal:
    manifest: { children: [{ children: [{}, {}, {}, { text: true }, { text: true }, { text: true }, { text: true }] }] }
pass-false:
  editions: ["1"]
  why: Each of the four keys may be false.
  normal:
    manifest: { children: [{ children: [{}, {}, { text: false }, { text: false }, { text: false }, { text: false }] }] }
pass-defaults:
  editions: ["1"]
  why: Keys that are left out take their defaults, and are not registered.
  normal:
    properties: [{ key: name }, { key: icon }, { key: transient, value: "true" }]
    defaults:
      - { property: application, which: 0, key: backgrounding, value: unsupported }
      - { property: application, which: 0, key: default-category, value: unfiled }
      - { property: application, which: 0, key: enable-theme, value: "true" }
      - { property: application, which: 0, key: hidden, value: "false" }
      - { property: application, which: 0, key: prefpanel, value: "false" }
fail-capital:
  editions: ["1"]
  why: The page allows either true or false, in lower case.
  diagnostics:
    - { rule: alp/boolean, line: 5 }
fail-digit:
  editions: ["1"]
  why: A digit is not one of the two words.
  diagnostics:
    - { rule: alp/boolean, line: 5 }
fail-empty:
  editions: ["1"]
  why: hidden takes a value, unlike optional.
  diagnostics:
    - { rule: alp/boolean, line: 5 }
fail-enable-theme:
  editions: ["1"]
  why: The page shows only true and false for enable-theme, but does not close the list.
  not_binding: all
  diagnostics:
    - { rule: alp/boolean, line: 5 }
fail-prefpanel:
  editions: ["1"]
  why: The page gives only the default of prefpanel, false, and no list of values.
  not_binding: all
  diagnostics:
    - { rule: alp/boolean, line: 5 }
