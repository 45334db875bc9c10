pass-integer:
  editions: ["1"]
  why: The version is an integer.
  normal:
    manifest: { attributes: { version: 12 } }
pass-about-version:
  editions: ["1"]
  why: The application's version is free text.
  normal:
    manifest: { children: [{}, { children: [{ text: "1.10" }] }] }
warn-dotted:
  editions: ["1"]
  why: The version should be an integer.
  diagnostics:
    - { rule: alp/bundle-version, line: 1 }
warn-word:
  editions: ["1"]
  why: A number with a suffix is no integer.
  diagnostics:
    - { rule: alp/bundle-version, line: 1 }
warn-empty:
  editions: ["1"]
  why: An empty version is not an absent one.
  diagnostics:
    - { rule: alp/bundle-version, line: 1 }
pass-both-versions:
  editions: ["1"]
  why: The bundle has a number as its version, and the application a text.
  facts:
    id: "com.example.memo"
    version_code: 12
    version_name: "1.10"
    label: "Memo"
