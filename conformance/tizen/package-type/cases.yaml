pass-tpk:
  editions: ["5.5", current]
  why: The one value of the guide.
  normal:
    manifest: { attributes: { type: "tpk" } }
pass-rpm:
  editions: [current]
  why: The installer knows this type.
fail-wgt:
  editions: ["5.5"]
  why: The guide knows only `tpk`.
  diagnostics:
    - { rule: tizen/package-type, line: 2 }
fail-application-type:
  editions: ["5.5", current]
  why: The root has the type of the package, not of the application.
  diagnostics:
    - { rule: tizen/package-type, line: 2 }
pass-empty:
  editions: [current]
  why: The installer reads an empty type as none.
