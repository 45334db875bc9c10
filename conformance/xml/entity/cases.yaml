pass-in-text-and-value:
  format: alp
  editions: ["1"]
  # Tizen's installer refuses a declared entity in an element's content.
  shared: { part: label, reads: "com.example.notes", except: [current] }
  why: An entity may be used in both places, and may use a later one.
  normal:
    properties: [{ value: "com.example.notes" }]
pass-first-declaration:
  format: alp
  editions: ["1"]
  # Tizen's installer refuses a declared entity in an element's content.
  shared: { part: label, reads: "first", except: [current] }
  why: The first declaration of a name is binding.
  normal:
    properties: [{ value: "first" }]
pass-expanded-twice:
  format: alp
  editions: ["1"]
  # Tizen's installer refuses a declared entity in an element's content.
  shared: { part: label, reads: "<", except: [current] }
  why: Character references are expanded at the declaration, and the result is read again.
  normal:
    properties: [{ value: "<" }]
pass-unused-recursion:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: Recursion is a fault only where the entity is used.
fail-html:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: XML does not know HTML's entities.
  diagnostics:
    - { rule: xml/entity, line: 4 }
fail-upper-case:
  format: alp
  editions: ["1"]
  shared: { part: attribute }
  why: The predefined names are lower case.
  diagnostics:
    - { rule: xml/entity, line: 4 }
fail-recursive:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: An entity may not refer to itself, even through another.
  diagnostics:
    - { rule: xml/entity, line: 7 }
fail-only-a-parameter:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: Parameter entities have names of their own.
  diagnostics:
    - { rule: xml/entity, line: 7 }
fail-default-before-declaration:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: An attribute's default can use only the entities before it.
  diagnostics:
    - { rule: xml/entity, line: 3 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must not know HTML's entities.
  diagnostics:
    - { rule: xml/entity, line: 3 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must not know HTML's entities.
  diagnostics:
    - { rule: xml/entity, line: 3 }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must not know HTML's entities.
  diagnostics:
    - { rule: xml/entity, line: 3 }
