pass-same-as-application:
  editions: [current]
  why: Intents and applications have separate ids.
fail-different-handlers:
  editions: [current]
  why: Among intents with different handlers, the intent server drops the one that repeats both id and handler.
  diagnostics:
    - { rule: qt-appman/duplicate-intent, line: 18 }
fail-in-application:
  editions: [current]
  why: One application handles all three intents, so the intent server drops the later two.
  diagnostics:
    - { rule: qt-appman/duplicate-intent, line: 12 }
    - { rule: qt-appman/duplicate-intent, line: 13 }
pass-different-handlers:
  editions: [current]
  why: Two applications of a package may handle the same intent.
pass-parameter-match:
  editions: [current]
  why: The intent server takes an id again after an intent that filters its parameters.
fail-default-handler:
  editions: [current]
  why: The only application handles both intents, so the intent server drops the second.
  diagnostics:
    - { rule: qt-appman/duplicate-intent, line: 12 }
fail-filter-on-later:
  editions: [current]
  why: An earlier intent without `parameterMatch` matches everything, so the intent server drops the later one.
  diagnostics:
    - { rule: qt-appman/duplicate-intent, line: 12 }
fail-empty-filter:
  editions: [current]
  why: An empty `parameterMatch` filters nothing, so the intent server drops the later intent.
  diagnostics:
    - { rule: qt-appman/duplicate-intent, line: 13 }
fail-named-and-default-handler:
  editions: [current]
  why: The only application handles both intents, whether it is named or not.
  diagnostics:
    - { rule: qt-appman/duplicate-intent, line: 13 }
