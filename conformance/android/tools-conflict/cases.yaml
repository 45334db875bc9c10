pass-lists:
  editions: [source]
  why: A list may have spaces, and names without a prefix.
fail-replace-without-value:
  editions: [source]
  why: There is nothing to replace the icon with.
  diagnostics:
    - { rule: android/tools-conflict, line: 3 }
fail-replace-with-bars:
  editions: [source]
  why: The list is separated by commas, so this is one unknown name.
  diagnostics:
    - { rule: android/tools-conflict, line: 3 }
fail-remove-with-value:
  editions: [source]
  why: The attribute is both removed and set.
  diagnostics:
    - { rule: android/tools-conflict, line: 3 }
fail-remove-all-with-name:
  editions: [source]
  why: The marker for all elements cannot name one.
  diagnostics:
    - { rule: android/tools-conflict, line: 4 }
fail-remove-all-with-other-prefix:
  editions: [source]
  why: The name counts under any prefix.
  diagnostics:
    - { rule: android/tools-conflict, line: 4 }
fail-only-tools-declared:
  editions: [source]
  why: The marker lacks its new value in a file that has no other namespace.
  diagnostics:
    - { rule: android/tools-conflict, line: 3 }
fail-declared-inside:
  editions: [source]
  why: The namespace of the markers may be declared on the element itself.
  diagnostics:
    - { rule: android/tools-conflict, line: 3 }
