pass-predefined:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "<>&\"'" }
  why: Five entities need no declaration.
  normal:
    properties: [{ value: "<>&\"'" }]
pass-numeric:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "ééé📝\r" }
  why: A character reference is decimal or hexadecimal, and may have leading zeros.
  normal:
    properties: [{ value: "ééé📝\r" }]
pass-expanded-once:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "&lt;&lt;" }
  why: The `&` that a reference stands for starts no other.
  normal:
    properties: [{ value: "&lt;&lt;" }]
fail-bare-in-text:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: An ampersand is written `&amp;`.
  diagnostics:
    - { rule: xml/reference, line: 4 }
fail-bare-in-url:
  format: alp
  editions: ["1"]
  shared: { part: attribute }
  why: A query string needs the escape too.
  diagnostics:
    - { rule: xml/reference, line: 4 }
    - { rule: xml/reference, line: 4 }
fail-no-semicolon:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A reference ends with `;`.
  diagnostics:
    - { rule: xml/reference, line: 4 }
fail-upper-case-x:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The `x` of a hexadecimal reference is lower case.
  diagnostics:
    - { rule: xml/reference, line: 4 }
fail-control:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A reference cannot stand for a forbidden character.
  diagnostics:
    - { rule: xml/reference, line: 4 }
fail-surrogates:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A pair of surrogates is not a character, nor is either half.
  diagnostics:
    - { rule: xml/reference, line: 4 }
    - { rule: xml/reference, line: 4 }
fail-beyond-unicode:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: U+10FFFF is the last character.
  diagnostics:
    - { rule: xml/reference, line: 4 }
fail-overflow:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A number that wraps around to 65 in 32 bits is still too large.
  diagnostics:
    - { rule: xml/reference, line: 4 }
pass-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must take single quotes and expand references.
  normal:
    manifest: { children: [{ attributes: { "android:label": "Notes&Co" } }] }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must refuse a bare ampersand.
  diagnostics:
    - { rule: xml/reference, line: 3 }
pass-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must take single quotes and expand references.
  normal:
    manifest: { children: [{ attributes: { "exec": "Notes&Co" } }] }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must refuse a bare ampersand.
  diagnostics:
    - { rule: xml/reference, line: 3 }
pass-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must take single quotes and expand references.
  normal:
    manifest: { children: [{ attributes: { "Title": "Notes&Co" } }] }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must refuse a bare ampersand.
  diagnostics:
    - { rule: xml/reference, line: 3 }
