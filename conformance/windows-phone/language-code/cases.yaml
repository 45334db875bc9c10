pass-shapes-8-0:
  editions: ["8.0"]
  why: A code may have a script and a region, or name a pseudo-language.
fail-source-code-8-0:
  editions: ["8.0"]
  why: Apache Cordova had C# in the code, and mended it so that its apps would work on phones.
  diagnostics:
    - { rule: windows-phone/language-code, line: 2 }
fail-underscore-8-0:
  editions: ["8.0"]
  why: Published manifests join the parts with a hyphen.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/language-code, line: 4 }
fail-name-8-1:
  editions: ["8.1"]
  why: Published manifests have a tag, and not the name of a language.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/language-code, line: 2 }
