pass-1-1:
  editions: ["5.11", current]
  why: The page's examples start with this directive.
pass-1-2:
  editions: [current]
  why: Releases after 6.9 read YAML 1.2, and 6.9 takes its directive.
fail-1-2:
  editions: ["5.11"]
  not_binding: all
  why: The page says YAML 1.1, and libyaml 0.1.7 refuses any other version.
  diagnostics:
    - { rule: qt-appman/yaml-version, line: 1 }
fail-1-2-on-data:
  editions: ["5.11"]
  not_binding: all
  why: The second document may have a directive of its own.
  diagnostics:
    - { rule: qt-appman/yaml-version, line: 4 }
