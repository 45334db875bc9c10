pass-large-parts:
  editions: ["7.1"]
  why: A part may have several digits, and the version stays text.
  normal:
    manifest: { children: [{ attributes: { Version: "2012.03.22.1500" } }] }
fail-one-part:
  editions: ["7.1"]
  why: The page gives no syntax, and a .NET version has at least two parts.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/version, line: 2 }
fail-five-parts:
  editions: ["7.1"]
  why: The page gives no syntax, and a .NET version has at most four parts.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/version, line: 2 }
fail-empty-part:
  editions: ["7.1"]
  why: The page gives no syntax, and each part of a .NET version has a digit.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/version, line: 2 }
fail-negative:
  editions: ["7.1"]
  why: The page gives no syntax, and no part of a .NET version is negative.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/version, line: 2 }
fail-suffix-8-0:
  editions: ["8.0"]
  why: Published manifests have only numbers in a version.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/version, line: 3 }
fail-wildcard-8-1:
  editions: ["8.1"]
  why: No known manifest has the wildcard of an assembly's version.
  not_binding: all
  diagnostics:
    - { rule: windows-phone/version, line: 3 }
