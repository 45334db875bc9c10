pass-empty-collections:
  editions: ["5.11", current]
  why: Optional lists and maps may be empty.
  normal:
    manifest: { categories: [], opengl: {} }
pass-free-form-properties:
  editions: ["5.11", current]
  why: A property may have any type, and keeps it.
  normal:
    manifest:
      applicationProperties:
        private: { count: 16, volume: 1.1, muted: false, label: "1.10", bands: ["am", { fm: [1, 2] }] }
pass-null-below-free-form:
  editions: ["5.11", current]
  why: Below the two free-form keys, Qt takes null for an empty map.
pass-removed-variable:
  editions: ["5.11", current]
  why: A null value removes a variable.
  normal:
    manifest:
      runtimeParameters:
        environmentVariables: { LANG: null, DISPLAY: null, TERM: null }
fail-string-for-name:
  editions: ["5.11", current]
  why: A name is a map from languages.
  diagnostics:
    - { rule: qt-appman/value-type, line: 6 }
fail-list-for-name:
  editions: ["5.11", current]
  why: A list of one-key maps is not a map.
  diagnostics:
    - { rule: qt-appman/value-type, line: 6 }
fail-map-for-display-name:
  editions: ["5.11", current]
  why: A display name is a string.
  diagnostics:
    - { rule: qt-appman/value-type, line: 7 }
fail-list-for-string:
  editions: ["5.11", current]
  why: Code is one string.
  diagnostics:
    - { rule: qt-appman/value-type, line: 8 }
fail-map-for-list:
  editions: ["5.11", current]
  why: Capabilities are a list.
  diagnostics:
    - { rule: qt-appman/value-type, line: 10 }
fail-nested-list:
  editions: ["5.11", current]
  why: The items of a list of strings are strings.
  diagnostics:
    - { rule: qt-appman/value-type, line: 12 }
fail-null-for-map:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: A key with nothing after it holds null, which today's loader takes for no map.
  diagnostics:
    - { rule: qt-appman/value-type, line: 10 }
fail-list-for-variables:
  editions: ["5.11", current]
  not_binding: [current]
  why: The page makes the variables a map, not a list of assignments.
  diagnostics:
    - { rule: qt-appman/value-type, line: 11 }
fail-list-for-variable:
  editions: ["5.11", current]
  not_binding: [current]
  why: The page makes the value of a variable a string.
  diagnostics:
    - { rule: qt-appman/value-type, line: 12 }
fail-string-for-properties:
  editions: ["5.11", current]
  not_binding: [current]
  why: The page makes properties key and value pairs.
  diagnostics:
    - { rule: qt-appman/value-type, line: 11 }
fail-list-for-data:
  editions: ["5.11", current]
  why: The manifest data is a map.
  diagnostics:
    - { rule: qt-appman/value-type, line: 4 }
fail-string-for-header:
  editions: ["5.11", current]
  why: The header is a map.
  diagnostics:
    - { rule: qt-appman/value-type, line: 1 }
fail-map-for-applications:
  editions: [current]
  why: Even one application is in a list.
  diagnostics:
    - { rule: qt-appman/value-type, line: 6 }
fail-string-for-intent:
  editions: [current]
  why: An intent is a map, not just its id.
  diagnostics:
    - { rule: qt-appman/value-type, line: 11 }
fail-null-for-intents:
  editions: [current]
  why: Null is not an empty list of intents.
  diagnostics:
    - { rule: qt-appman/value-type, line: 10 }
fail-string-for-parameter-match:
  editions: [current]
  why: A parameter match is a map.
  diagnostics:
    - { rule: qt-appman/value-type, line: 12 }
fail-string-for-intents:
  editions: [current]
  why: Only a list of strings may be given as one string, so there is no intent that could be out of order.
  diagnostics:
    - { rule: qt-appman/value-type, line: 6 }
