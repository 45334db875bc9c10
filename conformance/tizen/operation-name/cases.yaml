pass-own-operation:
  editions: ["5.5", current]
  why: An application may define operations, and `uri` is any string.
fail-short-name:
  editions: [current]
  why: The parser refuses a name without a scheme.
  diagnostics:
    - { rule: tizen/operation-name, line: 5 }
warn-short-name:
  editions: ["5.5"]
  why: The guide gives the name no grammar.
  diagnostics:
    - { rule: tizen/operation-name, line: 5 }
fail-no-scheme:
  editions: [current]
  why: A host and a path are not enough.
  diagnostics:
    - { rule: tizen/operation-name, line: 5 }
fail-empty-scheme:
  editions: [current]
  not_binding: all
  why: A URI has a scheme before its colon, though the installer takes this name.
  diagnostics:
    - { rule: tizen/operation-name, line: 5 }
