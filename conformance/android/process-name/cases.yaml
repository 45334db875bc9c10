pass-forms:
  editions: [source, merged, compiled]
  why: Private, global, the system and none.
fail-no-dot:
  editions: [source, merged, compiled]
  why: A global name has a dot.
  diagnostics:
    - { rule: android/process-name, line: 4 }
fail-colon-alone:
  editions: [source, merged, compiled]
  why: A private name is not empty.
  diagnostics:
    - { rule: android/process-name, line: 4 }
fail-hyphen:
  editions: [source, merged, compiled]
  why: A hyphen is not among the characters.
  diagnostics:
    - { rule: android/process-name, line: 4 }
fail-digit-first:
  editions: [source, merged, compiled]
  why: A part starts with a letter.
  diagnostics:
    - { rule: android/process-name, line: 4 }
fail-package-and-colon:
  editions: [source, merged, compiled]
  why: The device adds the package itself, and takes no colon inside a name.
  diagnostics:
    - { rule: android/process-name, line: 4 }
fail-task-affinity:
  editions: [source, merged, compiled]
  why: An affinity follows the same rule.
  diagnostics:
    - { rule: android/process-name, line: 4 }
