pass-no-name:
  editions: [current]
  why: Today the name is optional.
  normal:
    manifest: { name: null }
pass-smallest-intent:
  editions: [current]
  why: An intent needs only its id.
fail-format-version:
  editions: ["5.11", current]
  why: The header needs its version.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 1 }
fail-format-type:
  editions: ["5.11", current]
  why: The header needs its type.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 1 }
fail-id:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Every loader insists on an id.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-code:
  editions: ["5.11", current]
  why: The page requires code.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-runtime:
  editions: ["5.11", current]
  why: The page requires a runtime.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-name:
  editions: ["5.11"]
  why: The page requires a name.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-alias-id:
  editions: ["5.11"]
  why: An alias needs its id.
  detected: { unnamed: qt-appman 5.11 }
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-alias-name:
  editions: ["5.11"]
  why: An alias does not inherit its name.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-package-id:
  editions: [current]
  why: A package needs an id.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-applications:
  editions: [current]
  why: A package needs its list of applications.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 4 }
fail-application-id:
  editions: [current]
  why: An application does not inherit the package's id.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 7 }
fail-application-code:
  editions: [current]
  why: An application in a package needs code.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 7 }
fail-application-runtime:
  editions: [current]
  why: An application in a package needs a runtime.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 7 }
fail-intent-id:
  editions: [current]
  why: An intent needs an id.
  diagnostics:
    - { rule: qt-appman/missing-key, line: 11 }
