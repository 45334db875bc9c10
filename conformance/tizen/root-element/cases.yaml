pass-manifest:
  editions: ["5.5", current]
  why: The root is `manifest`.
  detected: { unnamed: tizen current, named: tizen current }
  normal:
    format: "tizen"
    manifest: { name: "manifest" }
fail-widget:
  editions: ["5.5", current]
  why: The installer's schema takes any of its elements as the root, but its parser wants `manifest`.
  detected: { unnamed: tizen current }
  diagnostics:
    - { rule: tizen/root-element, line: 2 }
fail-upper-case:
  editions: ["5.5", current]
  why: Names are case-sensitive.
  diagnostics:
    - { rule: tizen/root-element, line: 2 }
