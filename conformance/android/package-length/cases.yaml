pass-223:
  editions: ["2010", source, merged, compiled]
  why: The longest name that a device takes.
fail-224:
  editions: [source, merged, compiled]
  why: One character too many.
  diagnostics:
    - { rule: android/package-length, line: 2 }
warn-224:
  editions: ["2010"]
  why: The page gives no limit.
  diagnostics:
    - { rule: android/package-length, line: 2 }
pass-shared-user-223:
  editions: [source, merged, compiled]
  why: The longest shared user id.
fail-shared-user-224:
  editions: [source, merged, compiled]
  why: A shared user id has the same limit.
  diagnostics:
    - { rule: android/package-length, line: 2 }
