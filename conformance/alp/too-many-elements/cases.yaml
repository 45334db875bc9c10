pass-classpaths:
  editions: ["1"]
  why: An export may add one or more class path entries.
pass-unknown-key:
  editions: ["1"]
  why: What a private key means is up to the bundle.
warn-icon:
  editions: ["1"]
  why: The page looks a value up by its key, and is silent on a repeated one.
  diagnostics:
    - { rule: alp/too-many-elements, line: 5 }
warn-library:
  editions: ["1"]
  why: The page's example gives each library an export of its own.
  diagnostics:
    - { rule: alp/too-many-elements, line: 4 }
warn-to:
  editions: ["1"]
  why: The page's examples have one target in a reference.
  diagnostics:
    - { rule: alp/too-many-elements, line: 4 }
pass-foreign:
  editions: ["1"]
  why: A key of another namespace is not a second name.
