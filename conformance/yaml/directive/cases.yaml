pass-version-1-1:
  format: qt-appman
  editions: ["5.11", current]
  why: Every release reads version 1.1, and a comment may follow it.
pass-version-1-2:
  format: qt-appman
  editions: [current]
  why: libyaml 0.2.5 reads version 1.2.
pass-each-document:
  format: qt-appman
  editions: ["5.11", current]
  why: Each document may have its own directive.
pass-tag-handles:
  format: qt-appman
  editions: ["5.11", current]
  why: Different handles may be declared.
fail-version-1-3:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Unlike the YAML specification, libyaml refuses a later minor version.
  diagnostics:
    - { rule: yaml/directive, line: 1 }
fail-version-2:
  format: qt-appman
  editions: ["5.11", current]
  why: A later major version is refused.
  diagnostics:
    - { rule: yaml/directive, line: 1 }
fail-no-minor-version:
  format: qt-appman
  editions: ["5.11", current]
  why: A version has two parts.
  diagnostics:
    - { rule: yaml/directive, line: 1 }
fail-unknown:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Unlike the YAML specification, libyaml refuses a directive that it does not know.
  diagnostics:
    - { rule: yaml/directive, line: 1 }
fail-repeated-version:
  format: qt-appman
  editions: ["5.11", current]
  why: A document has one version, even if both agree.
  diagnostics:
    - { rule: yaml/directive, line: 2 }
fail-repeated-handle:
  format: qt-appman
  editions: ["5.11", current]
  why: A handle is declared once.
  diagnostics:
    - { rule: yaml/directive, line: 2 }
fail-no-prefix:
  format: qt-appman
  editions: ["5.11", current]
  why: A handle needs a prefix.
  diagnostics:
    - { rule: yaml/directive, line: 1 }
