pass-edje:
  editions: ["5.5", current]
  why: The other type.
  normal:
    manifest: { children: [{ children: [{ children: [{ attributes: { type: "edj" } }] }] }] }
fail-extension:
  editions: ["5.5"]
  not_binding: all
  why: "\"Using Additional Manifest Elements\" lists only `img` and `edj`."
  diagnostics:
    - { rule: tizen/splash-screen-type, line: 5 }
warn-extension:
  editions: [current]
  why: The installer takes any type that is not empty.
  diagnostics:
    - { rule: tizen/splash-screen-type, line: 5 }
