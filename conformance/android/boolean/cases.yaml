pass-spellings:
  editions: [source, merged]
  why: aapt2 takes three spellings of each word, and trims them.
  normal:
    manifest:
      children:
        - attributes:
            "android:allowBackup": false
            "android:hasCode": true
            "android:largeHeap": true
            "android:persistent": false
            "android:supportsRtl": true
pass-reference:
  editions: [source, merged, compiled]
  why: A resource may hold the value.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:enabled": { reference: "@bool/is_tablet" } } }] }] }
pass-or-rules:
  editions: [source, merged, compiled]
  why: The backup content is a boolean or a file of rules.
  normal:
    manifest: { children: [{ attributes: { "android:fullBackupContent": false } }] }
fail-mixed-case:
  editions: [source, merged]
  why: Only three spellings are known.
  diagnostics:
    - { rule: android/boolean, line: 4 }
fail-digit:
  editions: [source, merged]
  why: A number is no boolean.
  diagnostics:
    - { rule: android/boolean, line: 4 }
fail-yes:
  editions: [source, merged]
  why: There are only two words.
  diagnostics:
    - { rule: android/boolean, line: 4 }
fail-empty:
  editions: [source, merged]
  why: An empty value is not false.
  diagnostics:
    - { rule: android/boolean, line: 4 }
fail-core-app-reference:
  editions: [source, merged]
  why: aapt2 reads this attribute itself, and takes no reference.
  diagnostics:
    - { rule: android/boolean, line: 2 }
fail-only-line-break:
  editions: [source, merged]
  why: White space is no boolean. The fault is where the value starts.
  diagnostics:
    - { rule: android/boolean, line: 3 }
fail-after-wide-characters:
  editions: [source, merged]
  why: Columns count characters, however many bytes each has.
  diagnostics:
    - { rule: android/boolean, line: 3 }
  report:
    diagnostics:
      - { column: 58, end_line: 3, end_column: 60 }
fail-lines-end-in-crlf:
  editions: [source, merged]
  why: CRLF ends one line, and takes no column of the next.
  diagnostics:
    - { rule: android/boolean, line: 3 }
    - { rule: android/boolean, line: 4 }
    - { rule: android/boolean, line: 4 }
  report:
    diagnostics:
      - { column: 35, end_line: 3, end_column: 37 }
      - { column: 26, end_line: 4, end_column: 29 }
      - { column: 50, end_line: 4, end_column: 52 }
fail-lines-end-in-cr:
  editions: [source, merged]
  why: Columns start anew after a lone CR.
  diagnostics:
    - { rule: android/boolean, line: 3 }
    - { rule: android/boolean, line: 4 }
    - { rule: android/boolean, line: 4 }
  report:
    diagnostics:
      - { column: 35, end_line: 3, end_column: 37 }
      - { column: 26, end_line: 4, end_column: 29 }
      - { column: 50, end_line: 4, end_column: 52 }
fail-after-byte-order-mark:
  editions: [source, merged]
  why: A byte-order mark takes no column.
  diagnostics:
    - { rule: android/boolean, line: 1 }
  report:
    diagnostics:
      - { column: 105, end_line: 1, end_column: 108 }
fail-over-two-lines:
  editions: [source, merged]
  why: The fault ends on the line where the value does.
  diagnostics:
    - { rule: android/boolean, line: 3 }
  report:
    diagnostics:
      - { column: 35, end_line: 4, end_column: 12 }
fail-of-api-37:
  editions: [source]
  why: This attribute of API 37 is a boolean.
  diagnostics:
    - { rule: android/boolean, line: 4 }
