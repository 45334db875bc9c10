pass-empty:
  editions: [compiled]
  why: The empty string is a length of 0 and a zero.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "", "android:allowBackup": true } }]
fail-letter:
  editions: [compiled]
  layout: [unterminated-string]
  why: A device refuses a string that no zero follows.
  diagnostics:
    - { rule: axml/string-terminator, line: 1 }
  report: { diagnostics: [{ offset: 176, column: 1 }] }
fail-letter-in-utf-8:
  editions: [compiled]
  layout: [utf-8, unterminated-string]
  why: That holds in UTF-8 too.
  diagnostics:
    - { rule: axml/string-terminator, line: 1 }
  report: { diagnostics: [{ offset: 134, column: 1 }] }
