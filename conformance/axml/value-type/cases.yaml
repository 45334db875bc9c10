pass-strings:
  editions: [compiled]
  layout: [strings]
  why: A device converts a string where it uses `getInt` or `getBoolean`.
  normal:
    manifest:
      children: [{ children: [{ attributes: { "android:exported": true, "android:launchMode": singleTask } }] }]
pass-number-as-text:
  editions: [compiled]
  layout: [numbers]
  why: A device converts a number where it wants text.
  normal:
    manifest: { attributes: { "android:versionName": "12" } }
pass-true-as-one:
  editions: [compiled]
  layout: [true-as-one]
  why: Any data but 0 is true.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-number-without-word:
  editions: [compiled]
  why: A device takes the number, and a later one may have a word for it.
  normal:
    manifest:
      children: [{ children: [{ attributes: { "android:launchMode": 99 } }] }]
fail-version-code:
  editions: [compiled]
  layout: [as-string manifest@versionCode]
  why: "`getInteger` throws for a string, even one of digits."
  diagnostics:
    - { rule: axml/value-type, line: 1 }
fail-word:
  editions: [compiled]
  why: "`getInt` throws for a string that is no number."
  diagnostics:
    - { rule: axml/value-type, line: 1 }
fail-sdk-as-string:
  editions: [compiled]
  layout: [as-string uses-sdk@minSdkVersion]
  why: A device takes any string for a code name, and refuses one that is not its own.
  diagnostics:
    - { rule: axml/value-type, line: 1 }
fail-sdk-in-hexadecimal:
  editions: [compiled]
  why: The installer reads the version as the text `0x22`, and takes that for a code name.
  diagnostics:
    - { rule: axml/value-type, line: 1 }
fail-sdk-as-reference:
  editions: [compiled]
  why: The installer resolves no reference here, and takes its text for a code name.
  diagnostics:
    - { rule: axml/value-type, line: 1 }
