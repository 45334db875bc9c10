pass-none:
  editions: [compiled]
  layout: [no-raw-text]
  why: Without raw text, a lookup by name takes the typed string.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-beside-numbers:
  editions: [compiled]
  layout: [raw-values]
  why: The raw text of a number or a boolean changes nothing.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
warn-by-id:
  editions: [compiled]
  layout: [other-raw-text manifest@versionName]
  why: A lookup by id takes the typed string.
  diagnostics:
    - { rule: axml/raw-text, line: 1 }
  normal:
    manifest: { attributes: { "android:versionName": "1.0" } }
  report: { diagnostics: [{ offset: 528, column: 1 }] }
warn-by-name:
  editions: [compiled]
  layout: [other-raw-text action@name]
  why: A lookup by name takes the raw text.
  diagnostics:
    - { rule: axml/raw-text, line: 1 }
  normal:
    manifest:
      children: [{ children: [{ children: [{ children: [{ attributes: { "android:name": other } }, {}] }] }] }]
warn-without-id:
  editions: [compiled]
  layout: [other-raw-text manifest@split]
  why: An attribute without an id is found by name, which gives its raw text.
  diagnostics:
    - { rule: axml/raw-text, line: 1 }
  normal:
    manifest: { attributes: { split: "other" } }
pass-other-beside-a-boolean:
  editions: [compiled]
  why: A lookup of a boolean by name takes the typed value, and never the raw text.
  layout: [other-raw-text manifest@coreApp]
  normal:
    manifest: { attributes: { coreApp: true } }
pass-other-beside-an-integer:
  editions: [compiled]
  why: A lookup of an integer takes the typed value, by name as by id.
  layout: [other-raw-text manifest@versionCode]
  facts: { version_code: 7 }
