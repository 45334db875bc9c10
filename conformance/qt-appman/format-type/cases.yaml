pass-type-first:
  editions: ["5.11", current]
  why: The keys of the header may be in either order.
pass-alias:
  editions: ["5.11"]
  why: An alias has a type of its own.
  detected: { unnamed: qt-appman 5.11, named: qt-appman 5.11 }
  file: info-am.yaml
  normal:
    header: { formatType: "am-application-alias" }
    manifest: { aliasId: "com.example.radio@am", documentUrl: "x-radio://am", supportsApplicationInterface: null }
pass-package:
  editions: [current]
  why: Today's loader reads packages.
  detected: { unnamed: qt-appman current, named: qt-appman current }
  normal:
    header: { formatType: "am-package" }
fail-other-type:
  editions: ["5.11", current]
  why: Other files of the application manager have other types.
  diagnostics:
    - { rule: qt-appman/format-type, line: 2 }
fail-upper-case:
  editions: ["5.11", current]
  why: Letter case counts.
  diagnostics:
    - { rule: qt-appman/format-type, line: 2 }
fail-package:
  editions: ["5.11"]
  why: Packages came with 5.14.
  diagnostics:
    - { rule: qt-appman/format-type, line: 2 }
fail-alias:
  editions: [current]
  why: Aliases went with 5.14.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/format-type, line: 2 }
fail-misspelt-in-alias-file:
  editions: ["5.11"]
  why: The type is unknown and there is no `aliasId`, so only the name of the file shows an alias.
  file: info-am.yaml
  detected: { named: qt-appman 5.11 }
  diagnostics:
    - { rule: qt-appman/format-type, line: 2 }
