pass-plain:
  editions: [compiled]
  layout: [protobuf]
  why: This is the manifest of an app bundle.
  detected: { unnamed: android compiled, named: android compiled }
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-unknown-fields:
  editions: [compiled]
  layout: [unknown-fields]
  why: A reader of protocol buffers skips the fields that it does not know.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Notes", "android:allowBackup": true } }]
pass-escapes:
  editions: [compiled]
  layout: [protobuf]
  why: A bundle keeps the escapes of a string, and aapt2 resolves them when it makes the APK.
  normal:
    manifest:
      attributes: { package: com.example.app, "android:versionCode": 7, "android:versionName": "1.0" }
      children: [{ name: application, attributes: { "android:label": "Café \\ @", "android:allowBackup": true } }]
fail-cut-short:
  editions: [compiled]
  layout: [cut-protobuf]
  why: The root element is longer than the file.
  detected: { unnamed: android compiled }
  diagnostics:
    - { rule: axml/protobuf, line: 1 }
  report: { diagnostics: [{ offset: 0, column: 1 }] }
pass-colours:
  editions: [compiled]
  layout: [protobuf]
  why: A bundle has a field for each of the four forms of a colour.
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
  layout: [protobuf]
  why: A bundle keeps the packed bits of a dimension.
  normal:
    manifest:
      children:
        - children:
            - { children: [{ attributes: { "android:defaultWidth": "1px", "android:defaultHeight": "2dp", "android:minWidth": "3dp", "android:minHeight": "4sp" } }] }
            - { children: [{ attributes: { "android:defaultWidth": "5pt", "android:defaultHeight": "6in", "android:minWidth": "7mm" } }] }
pass-fractions:
  editions: [compiled]
  layout: [protobuf]
  why: A bundle keeps the packed bits of a fraction.
  normal:
    manifest:
      children:
        - children:
            - { children: [{ attributes: { "android:defaultWidth": "50%", "android:defaultHeight": "33.3%p" } }] }
            - { children: [{ attributes: { "android:defaultWidth": "250%", "android:defaultHeight": "-25%" } }] }
pass-numbers:
  editions: [compiled]
  layout: [protobuf]
  why: In a bundle a negative integer takes 10 bytes, and a float 4 fixed ones.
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
pass-strings-like-other-types:
  editions: [compiled]
  layout: [protobuf]
  why: The escapes in a bundle keep a string from becoming another type.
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
  layout: [protobuf]
  why: A field of a reference says whether it is a theme attribute.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:resource": { reference: "@android:style/Theme" } } }
            - { attributes: { "android:value": { reference: "?android:attr/colorAccent" } } }
pass-own-references:
  editions: [compiled]
  layout: [protobuf]
  why: A bundle has the name of a resource beside its id.
  normal:
    manifest: { children: [{ attributes: { "android:label": { reference: "@string/title" }, "android:theme": { reference: "@style/Plain" } } }] }
  facts:
    label: { reference: "@string/title" }
pass-null-and-empty:
  editions: [compiled]
  layout: [protobuf]
  why: In a bundle `@null` is a reference with no id, and `@empty` has a field of its own.
  normal:
    manifest:
      children:
        - children:
            - { attributes: { "android:label": { reference: "@null" } } }
            - { attributes: { "android:label": { reference: "@empty" } } }
pass-text-and-namespaces:
  editions: [compiled]
  layout: [protobuf]
  why: A node is an element or text, and an element has its namespace in a field.
  facts:
    label: "Notes"
  normal:
    manifest: { children: [{ children: [{ name: "{urn:example}note", attributes: { "{urn:example}kind": short }, text: Remember }] }] }
pass-starts-like-text:
  editions: [compiled]
  why: The root has 60 bytes, so the file starts with a line feed and `<`, as text might.
  layout: [protobuf]
  detected: { unnamed: android compiled, named: android compiled }
  facts: { id: com.example.notebook }
