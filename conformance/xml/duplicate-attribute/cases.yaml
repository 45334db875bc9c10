pass-other-case:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Letter case tells names apart.
pass-other-namespace:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: The default namespace does not apply to attributes, so these three differ.
fail-same-value:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A repeat is a fault even if the values agree.
  diagnostics:
    - { rule: xml/duplicate-attribute, line: 5 }
fail-three-times:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Each later occurrence is reported.
  diagnostics:
    - { rule: xml/duplicate-attribute, line: 5 }
    - { rule: xml/duplicate-attribute, line: 6 }
fail-same-namespace:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: Two prefixes for one namespace give one expanded name.
  diagnostics:
    - { rule: xml/duplicate-attribute, line: 5 }
fail-declaration:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A namespace declaration is an attribute too.
  diagnostics:
    - { rule: xml/duplicate-attribute, line: 5 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must not choose between two values.
  diagnostics:
    - { rule: xml/duplicate-attribute, line: 3 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must not choose between two values.
  diagnostics:
    - { rule: xml/duplicate-attribute, line: 3 }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must not choose between two values.
  diagnostics:
    - { rule: xml/duplicate-attribute, line: 3 }
