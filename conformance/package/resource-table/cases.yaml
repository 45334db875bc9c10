pass-label:
  format: android
  editions: [compiled]
  why: The table has the label.
  package: []
warn-text:
  format: android
  editions: [compiled]
  why: The table is no chunk of type 2.
  package:
    - write:
        name: resources.arsc
        text: |
          This is no resource table.
  diagnostics:
    - { rule: package/resource-table, line: 1 }
warn-cut:
  format: android
  editions: [compiled]
  why: The table is shorter than its header says.
  package:
    - pad: { name: resources.arsc, size: 40 }
  diagnostics:
    - { rule: package/resource-table, line: 1 }
pass-resolved-facts:
  format: android
  editions: [compiled]
  why: The table has the text `Text of` and the name for each string, 1 for an integer, and true for a boolean.
  package: []
  facts:
    label: "Text of title"
    version_name: "Text of release"
    version_code: 1
    components: [{ kind: "service", name: "com.example.app.Sync", exported: true }]
pass-names:
  format: android
  editions: [compiled]
  why: The table gives the type and the name of each id, which the normal form keeps unresolved.
  package: []
  normal:
    manifest: { children: [{ attributes: { "android:label": { reference: "@string/title" }, "android:description": { reference: "@string/about" }, "android:theme": { reference: "@style/Plain" } } }] }
pass-boolean-from-other-types:
  format: android
  editions: [compiled]
  why: "`getBoolean` converts the text of a string or a dimension in the table, and neither is `true`."
  package: []
  facts:
    components: [{ kind: "service", name: "com.example.app.Sync1", exported: false }, { kind: "service", name: "com.example.app.Sync2", exported: false }]
pass-entry-beyond-type:
  format: android
  editions: [compiled]
  why: The type has one entry, and the label refers to a second.
  package: []
  facts:
    label: { reference: "@0x7f010001" }
pass-other-package:
  format: android
  editions: [compiled]
  why: The table has this type and entry, but not in the package of the id.
  package: []
  facts:
    label: { reference: "@0x7e010000" }
warn-type-of-xml:
  format: android
  editions: [compiled]
  why: The table is a whole chunk, but has the type 3 of compiled XML.
  package:
    - write: { name: resources.arsc, text: "\x03\0\x0c\0\x0c\0\0\0\0\0\0\0" }
  diagnostics:
    - { rule: package/resource-table, line: 1 }
warn-short-package-header:
  format: android
  editions: [compiled]
  why: The table holds a package of 8 bytes, which has no room for its id and its pools.
  package:
    - write: { name: resources.arsc, text: "\x02\0\x0c\0\x14\0\0\0\x01\0\0\0\0\x02\x08\0\x08\0\0\0" }
  diagnostics:
    - { rule: package/resource-table, line: 1 }
pass-bundle-default-configuration:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: The title is the second string of the table, and has a German value before its default.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - write:
        name: base/resources.pb
        # A line is a field, as its key, length and content, indented under its message.
        text: "\
          \x12\x74\
            \x0a\x02\x08\x7f\
            \x12\x0fcom.example.app\
            \x1a\x5d\
              \x0a\x02\x08\x01\
              \x12\x06string\
              \x1a\x1a\
                \x0a\x00\
                \x12\x05about\
                \x32\x0f\x0a\x00\x12\x0b\x22\x09\x12\x07\x0a\x05Keeps\
              \x1a\x33\
                \x0a\x02\x08\x01\
                \x12\x05title\
                \x32\x15\
                  \x0a\x04\x1a\x02de\
                  \x12\x0d\x22\x0b\x12\x09\x0a\x07Notizen\
                \x32\x0f\x0a\x00\x12\x0b\x22\x09\x12\x07\x0a\x05Notes"
  facts:
    label: "Notes"
pass-bundle-two-types:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: The table of a bundle has the version code as its first type, and the title as its second.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - write:
        name: base/resources.pb
        # A line is a field, as its key, length and content, indented under its message.
        text: "\
          \x12\x64\
            \x0a\x02\x08\x7f\
            \x12\x0fcom.example.app\
            \x1a\x23\
              \x0a\x02\x08\x01\
              \x12\x07integer\
              \x1a\x14\
                \x0a\x00\
                \x12\x04code\
                \x32\x0a\x0a\x00\x12\x06\x22\x04\x3a\x02\x30\x2a\
            \x1a\x28\
              \x0a\x02\x08\x02\
              \x12\x06string\
              \x1a\x1a\
                \x0a\x00\
                \x12\x05title\
                \x32\x0f\x0a\x00\x12\x0b\x22\x09\x12\x07\x0a\x05Notes"
  facts:
    label: "Notes"
    version_code: 42
pass-bundle-name-without-default:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: The table names the id, but has a value only in German.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - write:
        name: base/resources.pb
        # A line is a field, as its key, length and content, indented under its message.
        text: "\
          \x12\x45\
            \x0a\x02\x08\x7f\
            \x12\x0fcom.example.app\
            \x1a\x2e\
              \x0a\x02\x08\x01\
              \x12\x06string\
              \x1a\x20\
                \x0a\x00\
                \x12\x05title\
                \x32\x15\
                  \x0a\x04\x1a\x02de\
                  \x12\x0d\x22\x0b\x12\x09\x0a\x07Notizen"
  facts:
    label: { reference: "@string/title" }
pass-bundle-boolean-string:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: "`getBoolean` takes the string `TRUE` in the table for true."
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - write:
        name: base/resources.pb
        # A line is a field, as its key, length and content, indented under its message.
        text: "\
          \x12\x3d\
            \x0a\x02\x08\x7f\
            \x12\x0fcom.example.app\
            \x1a\x26\
              \x0a\x02\x08\x01\
              \x12\x06string\
              \x1a\x18\
                \x0a\x00\
                \x12\x04open\
                \x32\x0e\x0a\x00\x12\x0a\x22\x08\x12\x06\x0a\x04TRUE"
  facts:
    components: [{ kind: "service", name: "com.example.app.Sync1", exported: true }]
pass-bundle-base-first:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: The facts are those of `base`, although another module comes first in the archive and by name.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - repeat: base/manifest/AndroidManifest.xml
    - rename: { name: base/manifest/AndroidManifest.xml, to: addon/manifest/AndroidManifest.xml }
    - write:
        name: addon/resources.pb
        # A line is a field, as its key, length and content, indented under its message.
        text: "\
          \x12\x40\
            \x0a\x02\x08\x7f\
            \x12\x0fcom.example.app\
            \x1a\x29\
              \x0a\x02\x08\x01\
              \x12\x06string\
              \x1a\x1b\
                \x0a\x00\
                \x12\x05title\
                \x32\x10\x0a\x00\x12\x0c\x22\x0a\x12\x08\x0a\x06Extras"
    - write:
        name: base/resources.pb
        # A line is a field, as its key, length and content, indented under its message.
        text: "\
          \x12\x3f\
            \x0a\x02\x08\x7f\
            \x12\x0fcom.example.app\
            \x1a\x28\
              \x0a\x02\x08\x01\
              \x12\x06string\
              \x1a\x1a\
                \x0a\x00\
                \x12\x05title\
                \x32\x0f\x0a\x00\x12\x0b\x22\x09\x12\x07\x0a\x05Notes"
  facts:
    label: "Notes"
warn-bundle-cut:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: The package in the table claims 100 bytes, and none follows.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - write: { name: base/resources.pb, text: "\x12\x64" }
  diagnostics:
    - { rule: package/resource-table, line: 1 }
warn-bundle-field-zero:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: No field of a protocol buffer has the number 0.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - write: { name: base/resources.pb, text: "\x02\0" }
  diagnostics:
    - { rule: package/resource-table, line: 1 }
pass-bundle-unknown-fixed-fields:
  format: android
  editions: [compiled]
  layout: [protobuf]
  why: A reader skips the unknown fields 14, of 8 bytes, and 15, of 4.
  file: app.aab
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - write:
        name: base/resources.pb
        # A line is a field, as its key, any length, and content, indented under its message.
        text: "\
          \x71wwwwwwww\
          \x7dwwww\
          \x12\x3f\
            \x0a\x02\x08\x7f\
            \x12\x0fcom.example.app\
            \x1a\x28\
              \x0a\x02\x08\x01\
              \x12\x06string\
              \x1a\x1a\
                \x0a\x00\
                \x12\x05title\
                \x32\x0f\x0a\x00\x12\x0b\x22\x09\x12\x07\x0a\x05Notes"
  facts:
    label: "Notes"
