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
