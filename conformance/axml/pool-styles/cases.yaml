pass-one:
  editions: [compiled]
  layout: [style]
  why: The strings end where the styles start.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
fail-before-strings:
  editions: [compiled]
  layout: [early-styles]
  why: A device refuses styles that do not start after the strings.
  diagnostics:
    - { rule: axml/pool-styles, line: 1 }
  report: { diagnostics: [{ offset: 32, column: 1 }] }
fail-unclosed:
  editions: [compiled]
  layout: [unclosed-styles]
  why: A device refuses styles that do not end in 12 bytes of 0xff.
  diagnostics:
    - { rule: axml/pool-styles, line: 1 }
  report: { diagnostics: [{ offset: 428, column: 1 }] }
fail-none-beyond-pool:
  editions: [compiled]
  layout: [styles-past-pool]
  why: Sources later than Android 14 check the start of the styles even where there are none.
  diagnostics:
    - { rule: axml/pool-styles, line: 1 }
  report: { diagnostics: [{ offset: 32, column: 1 }] }
pass-one-in-utf-8:
  editions: [compiled]
  why: The strings of a UTF-8 pool also end where its styles start.
  layout: [utf-8, style]
  facts: { label: Notes }
