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
  report: { diagnostics: [{ offset: 500, column: 1 }] }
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
pass-colours:
  editions: [compiled]
  why: Each of the four forms of a colour has its own type, and all hold 32 bits.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:value": "#1a3" } }
            - { attributes: { "android:value": "#81a3" } }
            - { attributes: { "android:value": "#12a4c6" } }
            - { attributes: { "android:value": "#8012a4c6" } }
pass-dimensions:
  editions: [compiled]
  why: The low 4 bits of a dimension give its unit.
  normal:
    manifest:
      children:
        - children:
            - { children: [{ attributes: { "android:defaultWidth": "1px", "android:defaultHeight": "2dp", "android:minWidth": "3dp", "android:minHeight": "4sp" } }] }
            - { children: [{ attributes: { "android:defaultWidth": "5pt", "android:defaultHeight": "6in", "android:minWidth": "7mm" } }] }
pass-dimension-radixes:
  editions: [compiled]
  why: A dimension has a signed mantissa of 24 bits, with 23, 15, 7 or no bits after the point.
  normal:
    manifest:
      children:
        - children:
            - { children: [{ attributes: { "android:defaultWidth": "0.123456dp", "android:defaultHeight": "12.345dp", "android:minWidth": "300.25dp", "android:minHeight": "70000dp" } }] }
            - { children: [{ attributes: { "android:defaultWidth": "8388607dp", "android:defaultHeight": "-12.5dp", "android:minWidth": "-300dp", "android:minHeight": "0dp" } }] }
            - { children: [{ attributes: { "android:defaultWidth": "300dp", "android:defaultHeight": "12dp", "android:minWidth": "255.999dp", "android:minHeight": "65535.5dp" } }] }
pass-fractions:
  editions: [compiled]
  why: A fraction is stored as a part of 1, and its unit says whether it is of the parent.
  normal:
    manifest:
      children:
        - children:
            - { children: [{ attributes: { "android:defaultWidth": "50%", "android:defaultHeight": "33.3%p" } }] }
            - { children: [{ attributes: { "android:defaultWidth": "250%", "android:defaultHeight": "-25%" } }] }
pass-numbers:
  editions: [compiled]
  why: An integer has 32 bits and a sign, in either base, and a float is of single precision.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:value": -7 } }
            - { attributes: { "android:value": 2147483647 } }
            - { attributes: { "android:value": 31 } }
            - { attributes: { "android:value": -1 } }
            - { attributes: { "android:value": "1.5" } }
            - { attributes: { "android:value": "-0.25" } }
            - { attributes: { "android:value": true } }
            - { attributes: { "android:value": false } }
pass-hexadecimal-floats:
  editions: [compiled]
  why: aapt2 reads a float as C does, so hexadecimal digits that are no integer to it make a float.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:value": "16.0" } }
            - { attributes: { "android:value": "-16.0" } }
            - { attributes: { "android:value": "12.0" } }
            - { attributes: { "android:value": "0.25" } }
            - { attributes: { "android:value": "1.15625" } }
            - { attributes: { "android:value": "1.5" } }
            - { attributes: { "android:value": "0x" } }
pass-long-number:
  editions: [compiled]
  why: aapt2 keeps a number as a string if the nearest float is off by 1 or more.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:value": "123456789012345" } }
            - { attributes: { "android:value": "4294967297" } }
pass-strings-like-other-types:
  editions: [compiled]
  why: The type says what a value is, whatever its text looks like.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:value": "07" } }
            - { attributes: { "android:value": "true" } }
            - { attributes: { "android:value": "@string/title" } }
            - { attributes: { "android:value": "?attr/title" } }
pass-platform-references:
  editions: [compiled]
  why: A reference and a theme attribute differ in type, and the ids of the platform are fixed.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:resource": { reference: "@android:style/Theme" } } }
            - { attributes: { "android:value": { reference: "?android:attr/colorAccent" } } }
pass-null-and-empty:
  editions: [compiled]
  why: "`@null` is a reference to 0, and `@empty` has the type 0 and the data 1."
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:label": { reference: "@null" } } }
            - { attributes: { "android:label": { reference: "@empty" } } }
pass-numbered-reference:
  editions: [compiled]
  why: A reference stays a number if no table has its id.
  facts:
    label: { reference: "@0x7f7e0001" }
pass-flags:
  editions: [compiled]
  why: Flags are one number, in which a word may take several bits.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:configChanges": ["mcc", "orientation", "screenSize"] } }
            - { attributes: { "android:windowSoftInputMode": ["stateAlwaysHidden", "adjustNothing"] } }
            - { attributes: { "android:windowSoftInputMode": ["stateHidden", "adjustPan"] } }
            - { attributes: { "android:configChanges": ["locale"] } }
pass-flag-without-word:
  editions: [compiled]
  why: A later device may have a word for a bit that has none today.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:uiOptions": 5 } }
pass-control-characters:
  editions: [compiled]
  why: A string may hold characters that XML text cannot.
  facts:
    label: "a\u0001b\tc\nd\uffffe\\f"
pass-strings-in-other-bases:
  editions: [compiled]
  why: "`getInt` reads a string with a sign, as octal after a zero, and as hexadecimal after `0x`, `0X` or `#`."
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:initOrder": -15 } }
            - { attributes: { "android:initOrder": 15 } }
            - { attributes: { "android:initOrder": 31 } }
            - { attributes: { "android:initOrder": 31 } }
            - { attributes: { "android:initOrder": 31 } }
            - { attributes: { "android:initOrder": -31 } }
pass-empty-string:
  editions: [compiled]
  why: "`getInt` gives its default for an empty string."
fail-octal-eight:
  editions: [compiled]
  why: "`getInt` reads a string that starts with a zero as octal, and throws at the 8."
  diagnostics:
    - { rule: axml/value-type, line: 1 }
pass-integer-by-reference:
  editions: [compiled]
  why: "`getInt` and `getInteger` resolve a reference."
pass-sdk-with-raw-text:
  editions: [compiled]
  layout: [raw-values]
  why: The installer reads the raw text of the version, which is decimal.
  facts:
    min_sdk: 21
fail-sdk-with-other-raw-text:
  editions: [compiled]
  layout: [other-raw-text uses-sdk@minSdkVersion]
  why: The installer reads the raw text of the version, and takes a word for a code name.
  diagnostics:
    - { rule: axml/value-type, line: 1 }
pass-one-digit-string:
  editions: [compiled]
  why: A digit that is escaped in the source is compiled to a string.
  normal:
    manifest: { children: [{ children: [{ attributes: { "android:value": "7" } }] }] }
pass-only-backslashes:
  editions: [compiled]
  why: A compiled string has no escapes, so two backslashes in it are two characters.
  facts: { label: '\\' }
pass-backslash-among-letters:
  editions: [compiled]
  why: In a compiled string, a backslash before `n` is no line feed.
  facts: { label: 'C:\notes' }
pass-marks-inside-a-string:
  editions: [compiled]
  why: An `@` or a `?` after the first character is plain text.
  facts: { label: "Ask me@example.com?" }
pass-null-for-integers:
  editions: [compiled]
  why: Both `getInteger` and `getInt` give their default for a null value.
