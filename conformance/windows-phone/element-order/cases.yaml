pass-functional-capabilities-first-8-0:
  editions: ["8.0"]
  why: No known file has both of the last two sections, so neither order is refused.
pass-mixed-extensions-8-1:
  editions: ["8.1"]
  why: Extensions of all three kinds may share the section.
warn-sections:
  editions: ["7.1"]
  why: The example has Tasks before Tokens.
  diagnostics:
    - { rule: windows-phone/element-order, line: 12 }
warn-app-extra:
  editions: ["7.1"]
  why: AppExtra comes before App.
  diagnostics:
    - { rule: windows-phone/element-order, line: 16 }
fail-extensions-last-8-0:
  editions: ["8.0"]
  why: The page for 8 says that a wrong order can break the build, and Extensions come before ScreenResolutions.
  diagnostics:
    - { rule: windows-phone/element-order, line: 19 }
fail-protocol-first-8-0:
  editions: ["8.0"]
  why: In published manifests a protocol comes after every Extension.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/element-order, line: 18 }
fail-requirements-early-8-0:
  editions: ["8.0"]
  why: The page for 8 says that a wrong order can break the build, and Requirements come after ScreenResolutions.
  diagnostics:
    - { rule: windows-phone/element-order, line: 19 }
fail-languages-8-1:
  editions: ["8.1"]
  why: In published manifests the default language comes first.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/element-order, line: 5 }
fail-tile-fields-8-1:
  editions: ["8.1"]
  why: Published manifests keep the fields of a template in one order.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/element-order, line: 13 }
