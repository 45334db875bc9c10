pass-zero:
  editions: ["5.5", current]
  why: The lowest version.
  normal:
    manifest: { attributes: { version: "0.0.0" } }
fail-word:
  editions: [current]
  not_binding: all
  why: A word is plainly no version, though the installer takes it.
  diagnostics:
    - { rule: tizen/version-number, line: 2 }
fail-resource-version:
  editions: [current]
  not_binding: all
  why: A word is plainly no version of resources either.
  diagnostics:
    - { rule: tizen/version-number, line: 4 }
