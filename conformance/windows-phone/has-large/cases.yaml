pass-capital-8-0:
  editions: ["8.0"]
  why: Visual Studio's editor writes a capital.
  normal:
    manifest:
      children: [{}, { children: [{}, {}, {}, { children: [{ children: [{ children: [{ text: true }] }] }] }, {}] }]
pass-lower-case-8-0:
  editions: ["8.0"]
  why: An upgraded project has lower case.
  normal:
    manifest:
      children: [{}, { children: [{}, {}, {}, { children: [{ children: [{ children: [{ text: false }] }] }] }, {}] }]
pass-blank-8-1:
  editions: ["8.1"]
  why: The templates leave it blank.
fail-yes-8-0:
  editions: ["8.0"]
  why: Published manifests have true, false or a blank.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/has-large, line: 12 }
fail-path-8-1:
  editions: ["8.1"]
  why: Published manifests give the wide image an element of its own.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/has-large, line: 12 }
