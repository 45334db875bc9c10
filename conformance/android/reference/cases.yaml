pass-forms:
  editions: [source, merged]
  why: A package may stand before the type, and `@null` is no resource.
  normal:
    manifest:
      children:
        - attributes:
            "android:icon": { reference: "@mipmap/ic_launcher" }
            "android:logo": { reference: "@com.example.app:drawable/logo" }
            "android:banner": { reference: "@null" }
pass-version-name:
  editions: ["2010", source, merged, compiled]
  why: A version name may be a reference.
  normal:
    manifest: { attributes: { "android:versionName": { reference: "@string/release" } } }
pass-theme-attribute:
  editions: [source, merged, compiled]
  why: A question mark starts a reference to an attribute of the theme.
  normal:
    manifest:
      children: [{ children: [{ attributes: { "android:resource": { reference: "?android:attr/colorAccent" } } }] }]
fail-file-name:
  editions: [source, merged]
  why: An icon is no path.
  diagnostics:
    - { rule: android/reference, line: 3 }
fail-no-at-sign:
  editions: [source, merged]
  why: A reference starts with `@`.
  diagnostics:
    - { rule: android/reference, line: 3 }
fail-no-type:
  editions: [source, merged]
  why: A reference has a type.
  diagnostics:
    - { rule: android/reference, line: 3 }
fail-unknown-type:
  editions: [source, merged]
  why: The types are a closed list.
  diagnostics:
    - { rule: android/reference, line: 3 }
fail-no-name:
  editions: [source, merged]
  why: A reference has a name.
  diagnostics:
    - { rule: android/reference, line: 3 }
fail-raw-description:
  editions: [source, merged]
  why: Unlike a label, a description cannot be raw text.
  diagnostics:
    - { rule: android/reference, line: 3 }
pass-locale-config:
  editions: [source, merged, compiled]
  why: The list of locales is an XML file.
fail-locale-config-null:
  editions: [source, merged]
  why: aapt2 opens the list of locales, and finds none.
  diagnostics:
    - { rule: android/reference, line: 3 }
fail-locale-config-string:
  editions: [source, merged]
  why: aapt2 opens the list of locales, and a string is no file.
  diagnostics:
    - { rule: android/reference, line: 3 }
pass-filled-in-by-qt:
  editions: [source]
  why: Qt replaces the mark with a reference, or drops the attribute.
pass-empty-label:
  editions: [source, merged, compiled]
  why: "`@empty` names no resource, and a device finds no label."
  facts: { label: null }
pass-label-is-reference:
  editions: [source]
  why: Without the resources, the label stays a reference.
  facts:
    label: {"reference": "@string/name"}
fail-new-resource-not-id:
  editions: [source]
  why: Only an id can be created with a plus.
  diagnostics:
    - { rule: android/reference, line: 3 }
fail-empty-type:
  editions: [source]
  why: Nothing stands before the slash.
  diagnostics:
    - { rule: android/reference, line: 3 }
