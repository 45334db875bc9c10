pass-apart:
  editions: [source, merged, compiled]
  why: Each broadcast has the filter that it needs.
warn-registered-only:
  editions: [source, merged, compiled]
  why: The reference says that a manifest cannot receive it.
  diagnostics:
    - { rule: android/undelivered-broadcast, line: 6 }
warn-no-scheme:
  editions: [source, merged, compiled]
  why: The intent has the package as its data.
  diagnostics:
    - { rule: android/undelivered-broadcast, line: 6 }
warn-boot-with-scheme:
  editions: [source, merged, compiled]
  why: The scheme holds for every action of the filter.
  diagnostics:
    - { rule: android/undelivered-broadcast, line: 6 }
warn-each-without-scheme:
  editions: [source]
  why: Each of these broadcasts has the package as its data.
  diagnostics:
    - { rule: android/undelivered-broadcast, line: 6 }
    - { rule: android/undelivered-broadcast, line: 7 }
    - { rule: android/undelivered-broadcast, line: 8 }
    - { rule: android/undelivered-broadcast, line: 9 }
    - { rule: android/undelivered-broadcast, line: 10 }
warn-each-with-scheme:
  editions: [source]
  why: Neither broadcast has data.
  diagnostics:
    - { rule: android/undelivered-broadcast, line: 6 }
    - { rule: android/undelivered-broadcast, line: 7 }
pass-own-update:
  editions: [source]
  why: The broadcast has no data, and the filter asks for none.
warn-each-registered-only:
  editions: [source, merged, compiled]
  why: The reference says of each that a manifest cannot receive it.
  diagnostics:
    - { rule: android/undelivered-broadcast, line: 6 }
    - { rule: android/undelivered-broadcast, line: 7 }
    - { rule: android/undelivered-broadcast, line: 8 }
    - { rule: android/undelivered-broadcast, line: 9 }
    - { rule: android/undelivered-broadcast, line: 10 }
    - { rule: android/undelivered-broadcast, line: 11 }
