pass-one-of-each:
  editions: [source, merged, compiled]
  why: Categories may be many, and data alone is enough.
pass-repeated:
  editions: [source, merged, compiled]
  why: The device counts an action or a scheme once, however often it stands.
fail-category-only:
  editions: [source, merged, compiled]
  why: A category alone describes no intent.
  diagnostics:
    - { rule: android/query-intent, line: 4 }
fail-two-actions:
  editions: [source, merged, compiled]
  why: An intent has one action.
  diagnostics:
    - { rule: android/query-intent, line: 6 }
fail-two-schemes:
  editions: [source, merged, compiled]
  why: An intent has one scheme.
  diagnostics:
    - { rule: android/query-intent, line: 7 }
fail-two-hosts:
  editions: [source, merged, compiled]
  why: An intent has one host.
  diagnostics:
    - { rule: android/query-intent, line: 7 }
fail-two-types:
  editions: [source, merged, compiled]
  why: An intent has one type.
  diagnostics:
    - { rule: android/query-intent, line: 7 }
fail-same-host-twice:
  editions: [source]
  why: The device keeps each host, even one that it has.
  diagnostics:
    - { rule: android/query-intent, line: 7 }
