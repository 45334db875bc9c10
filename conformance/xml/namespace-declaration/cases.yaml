pass-empty-default:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: The default namespace may be undeclared.
pass-xml-declared:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: "`xml` may be declared, with its own namespace."
pass-redeclared:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: An inner element may bind a prefix anew.
fail-empty:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: Namespaces 1.0 cannot undeclare a prefix.
  diagnostics:
    - { rule: xml/namespace-declaration, line: 4 }
fail-xml-rebound:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: "`xml` stands for one namespace only."
  diagnostics:
    - { rule: xml/namespace-declaration, line: 4 }
fail-xml-namespace:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: No other prefix stands for the namespace of `xml`.
  diagnostics:
    - { rule: xml/namespace-declaration, line: 4 }
fail-xmlns-declared:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: "`xmlns` is never declared, not even with its own namespace."
  diagnostics:
    - { rule: xml/namespace-declaration, line: 4 }
fail-xmlns-namespace-as-default:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  not_binding: ["1", current]
  why: The namespace of `xmlns` cannot be the default.
  diagnostics:
    - { rule: xml/namespace-declaration, line: 4 }
fail-empty-in-tizen:
  format: tizen
  editions: ["5.5", current]
  not_binding: [current]
  why: A prefix cannot be undeclared, though libxml2 only reports it.
  diagnostics:
    - { rule: xml/namespace-declaration, line: 3 }
