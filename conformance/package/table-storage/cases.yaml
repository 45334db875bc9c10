pass-stored:
  format: android
  editions: [compiled]
  why: The table is stored and aligned.
  package: []
pass-deflated-for-29:
  format: android
  editions: [compiled]
  why: An older target may deflate the table.
  package:
    - entry: { name: resources.arsc, has: { method: 8 } }
fail-deflated:
  format: android
  editions: [compiled]
  why: From API 30 the installer refuses a compressed table.
  package:
    - entry: { name: resources.arsc, has: { method: 8 } }
  diagnostics:
    - { rule: package/table-storage, line: 1 }
fail-unaligned:
  format: android
  editions: [compiled]
  why: From API 30 the installer refuses a table that is not aligned.
  package:
    - entry: { name: resources.arsc, has: odd-offset }
  diagnostics:
    - { rule: package/table-storage, line: 1 }
fail-minimum-as-target:
  format: android
  editions: [compiled]
  why: Without a target, the minimum of 30 is the target.
  package:
    - entry: { name: resources.arsc, has: { method: 8 } }
  diagnostics:
    - { rule: package/table-storage, line: 1 }
pass-no-sdk:
  format: android
  editions: [compiled]
  why: An app without `<uses-sdk>` targets no API that demands a stored table.
  package:
    - entry: { name: resources.arsc, has: { method: 8 } }
pass-split:
  format: android
  editions: [compiled]
  why: The installer tests only the table of the base APK.
  package:
    - entry: { name: resources.arsc, has: { method: 8 } }
pass-no-table:
  format: android
  editions: [compiled]
  why: An APK without resources needs no table.
  package:
    - remove: resources.arsc
pass-unaligned-for-29:
  format: android
  editions: [compiled]
  why: Up to API 29 the table may start anywhere.
  package:
    - entry: { name: resources.arsc, has: odd-offset }
