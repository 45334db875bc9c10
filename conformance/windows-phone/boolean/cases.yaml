pass-words:
  editions: ["7.1"]
  why: A boolean is true or false.
  normal:
    manifest: { children: [{ attributes: { HasSettings: true, IsBeta: false } }] }
pass-digits:
  editions: ["7.1"]
  why: The page does not spell its booleans, and XML Schema allows 1 and 0.
  normal:
    manifest: { children: [{ attributes: { HasSettings: false, SingleInstanceHost: true } }] }
fail-app:
  editions: ["7.1"]
  why: Each of the three attributes of App is a boolean.
  diagnostics:
    - { rule: windows-phone/boolean, line: 2 }
    - { rule: windows-phone/boolean, line: 2 }
    - { rule: windows-phone/boolean, line: 2 }
fail-capital:
  editions: ["7.1"]
  why: The page's example writes the words in lower case, and gives these attributes no type.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/boolean, line: 3 }
fail-tile-image-8-0:
  editions: ["8.0"]
  why: Published manifests give a tile's images only true and false.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/boolean, line: 12 }
fail-opt-out-8-1:
  editions: ["8.1"]
  why: Published manifests give the opt-outs only true and false.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/boolean, line: 3 }
    - { rule: windows-phone/boolean, line: 3 }
pass-opposite-words:
  editions: ["7.1"]
  why: A boolean need not have the value that the page's example gives it.
  normal:
    manifest:
      children:
        - attributes: { HasSettings: false, IsBeta: true, SingleInstanceHost: false }
          children: [{ attributes: { IsRelative: false, IsResource: true } }, {}, {}, {}]
