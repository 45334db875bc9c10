pass-quotes:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Either quote delimits a value, which may hold the other and `>`.
pass-normalised:
  format: alp
  editions: ["1"]
  shared: { part: attribute, reads: "a b c  d" }
  why: A tab or a line end in a value becomes one space.
  normal:
    manifest: { attributes: { searchpath: "a b c  d" } }
pass-references-stay:
  format: alp
  editions: ["1"]
  shared: { part: attribute, reads: "a\tb\nc" }
  why: White space that is written as a reference is not normalised.
  normal:
    manifest: { attributes: { searchpath: "a\tb\nc" } }
fail-unquoted:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A value is quoted.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-curly-quotes:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Only straight quotes delimit a value.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
    - { rule: xml/attribute, line: 4 }
fail-no-value:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Unlike in HTML, an attribute has a value.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-no-equals:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: "`=` joins the name and the value."
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-no-space:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: White space separates attributes.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-comma:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Nothing but white space separates attributes.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-no-closing-quote:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A value ends with the quote that starts it.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-inner-quote:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A value cannot hold its own quote.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-less-than:
  format: alp
  editions: ["1"]
  shared: { part: attribute }
  why: A value cannot hold `<`.
  diagnostics:
    - { rule: xml/attribute, line: 4 }
fail-less-than-from-entity:
  format: alp
  editions: ["1"]
  shared: { part: attribute }
  why: No entity may bring a `<` into a value.
  diagnostics:
    - { rule: xml/attribute, line: 7 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must refuse a value without quotes.
  diagnostics:
    - { rule: xml/attribute, line: 3 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must refuse a value without quotes.
  diagnostics:
    - { rule: xml/attribute, line: 3 }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must refuse a value without quotes.
  diagnostics:
    - { rule: xml/attribute, line: 3 }
