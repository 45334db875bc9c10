pass-metadata-value:
  editions: ["5.5", current]
  why: Only the key of metadata must have a value.
  normal:
    manifest: { children: [{ children: [{ attributes: { value: "" } }] }] }
fail-package:
  editions: ["5.5", current]
  why: The installer takes an empty id for a missing one.
  diagnostics:
    - { rule: tizen/empty-value, line: 2 }
fail-version:
  editions: ["5.5", current]
  why: The installer takes an empty version for a missing one.
  diagnostics:
    - { rule: tizen/empty-value, line: 2 }
fail-appid:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses an empty `appid`.
  diagnostics:
    - { rule: tizen/empty-value, line: 3 }
fail-exec:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The installer refuses an empty `exec`.
  diagnostics:
    - { rule: tizen/empty-value, line: 3 }
fail-type:
  editions: ["5.5", current]
  why: The installer refuses an empty `type`.
  diagnostics:
    - { rule: tizen/empty-value, line: 3 }
fail-metadata-key:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The schema takes an empty key, but the parser does not.
  diagnostics:
    - { rule: tizen/empty-value, line: 4 }
fail-datacontrol-access:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The parser refuses an empty access mode.
  diagnostics:
    - { rule: tizen/empty-value, line: 4 }
fail-operation:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The parser refuses an empty operation.
  diagnostics:
    - { rule: tizen/empty-value, line: 5 }
fail-splash-screen-source:
  editions: ["5.5", current]
  not_binding: ["5.5"]
  why: The parser refuses an empty source.
  diagnostics:
    - { rule: tizen/empty-value, line: 5 }
fail-dependency:
  editions: ["5.5", current]
  not_binding: [current]
  why: The guide expects a package id as the text.
  diagnostics:
    - { rule: tizen/empty-value, line: 5 }
fail-app-defined-privilege:
  editions: [current]
  not_binding: all
  why: An app-defined privilege without text names nothing.
  diagnostics:
    - { rule: tizen/empty-value, line: 5 }
fail-splash-screen-type:
  editions: [current]
  why: The parser refuses an empty type.
  diagnostics:
    - { rule: tizen/empty-value, line: 5 }
fail-splash-screen-orientation:
  editions: [current]
  why: The parser refuses an empty orientation.
  diagnostics:
    - { rule: tizen/empty-value, line: 5 }
fail-component-id:
  editions: ["5.5", current]
  why: An empty id names no component.
  not_binding: all
  diagnostics:
    - { rule: tizen/empty-value, line: 3 }
