pass-declared-later-in-tag:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A declaration holds for its whole tag, and for the descendants.
pass-xml:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: The prefix `xml` needs no declaration.
fail-element:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: The prefix of an element is declared.
  diagnostics:
    - { rule: xml/undeclared-prefix, line: 4 }
fail-attribute:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: One missing declaration is reported once, at its first use.
  diagnostics:
    - { rule: xml/undeclared-prefix, line: 4 }
fail-out-of-scope:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: A declaration does not reach a sibling.
  diagnostics:
    - { rule: xml/undeclared-prefix, line: 5 }
fail-other-case:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: Letter case counts in a prefix.
  diagnostics:
    - { rule: xml/undeclared-prefix, line: 4 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must resolve prefixes.
  diagnostics:
    - { rule: xml/undeclared-prefix, line: 3 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  not_binding: [current]
  why: A parser of this format must resolve prefixes.
  diagnostics:
    - { rule: xml/undeclared-prefix, line: 3 }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must resolve prefixes.
  diagnostics:
    - { rule: xml/undeclared-prefix, line: 3 }
