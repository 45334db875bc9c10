pass-absent:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: The declaration is optional.
pass-all-fields:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: Either quote will do, and white space may surround `=`.
pass-later-version:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: The fifth edition reads any version 1.x as 1.0.
fail-blank-line-before:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: Nothing may come before the declaration.
  diagnostics:
    - { rule: xml/declaration, line: 2 }
fail-comment-before:
  format: alp
  editions: ["1"]
  # A comment before the root has a rule of its own in Windows Phone.
  shared: { part: label, except: [windows-phone] }
  why: A licence header belongs below the declaration.
  diagnostics:
    - { rule: xml/declaration, line: 2 }
fail-repeated:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: A second declaration is a processing instruction with a reserved target.
  diagnostics:
    - { rule: xml/declaration, line: 2 }
fail-no-version:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The version is required.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-order:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The encoding comes before `standalone`.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-version-2:
  format: alp
  editions: ["1"]
  shared: { part: label }
  # aapt2 takes any version.
  not_binding: [source, merged]
  why: A version starts with `1.`.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-standalone-true:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The two answers are `yes` and `no`.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-no-space:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: White space separates the fields.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-curly-quotes:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: Only straight quotes delimit a value.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-encoding-name:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The name of an encoding has no space.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-no-question-mark:
  format: alp
  editions: ["1"]
  shared: { part: label }
  why: The declaration ends with `?>`.
  diagnostics:
    - { rule: xml/declaration, line: 1 }
fail-in-android:
  format: android
  editions: ["2010", source, merged]
  why: A parser of this format must refuse a blank line before the declaration.
  diagnostics:
    - { rule: xml/declaration, line: 2 }
fail-in-tizen:
  format: tizen
  editions: ["5.5", current]
  why: A parser of this format must refuse a blank line before the declaration.
  diagnostics:
    - { rule: xml/declaration, line: 2 }
fail-in-windows-phone:
  format: windows-phone
  editions: ["7.1"]
  why: A parser of this format must refuse a blank line before the declaration.
  diagnostics:
    - { rule: xml/declaration, line: 2 }
