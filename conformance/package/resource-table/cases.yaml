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
  report: { member: "base/manifest/AndroidManifest.xml" }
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
warn-bundle-undecodable:
  format: android
  editions: [compiled]
  why: The table does not inflate, so the label stays a reference.
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - add: base/resources.pb
    - entry: { name: base/resources.pb, has: { method: 8 } }
    - entry: { name: base/resources.pb, has: garbage }
  layout: [protobuf]
  file: app.aab
  facts:
    label: { reference: "@string/title" }
  diagnostics:
    - { rule: package/resource-table, line: 1 }
pass-default-configuration:
  format: android
  editions: [compiled]
  why: The label is the value of the default configuration, although the German one comes first.
  package:
    - write:
        name: resources.arsc
        # A chunk's header is followed by its parts, indented.
        # German has the strings 0 `title` and 1 `help`. The default is sparse, with 0 `title`, 3 `alias` and 5 `loop`.
        text: &two-languages "\
          \x02\0\x0c\0P\x03\0\0\x01\0\0\0\
            \x01\0\x1c\0D\0\0\0\x03\0\0\0\0\0\0\0\0\x01\0\0\x28\0\0\0\0\0\0\0\
              \0\0\0\0\x08\0\0\0\x12\0\0\0\
              \x05\x05Notes\0\x07\x07Notizen\0\x05\x05Hilfe\0\0\0\
            \0\x02\x20\x01\0\x03\0\0\x7f\0\0\0\
              c\0o\0m\0.\0e\0x\0a\0m\0p\0l\0e\0.\0a\0p\0p\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\
              \x20\x01\0\0\0\0\0\0L\x01\0\0\0\0\0\0\0\0\0\0\
              \x01\0\x1c\0\x2c\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x06\x06string\0\0\0\0\
              \x01\0\x1c\0L\0\0\0\x04\0\0\0\0\0\0\0\0\x01\0\0\x2c\0\0\0\0\0\0\0\
                \0\0\0\0\x08\0\0\0\x0f\0\0\0\x17\0\0\0\
                \x05\x05title\0\x04\x04help\0\x05\x05alias\0\x04\x04loop\0\0\0\
              \x02\x02\x10\0\x28\0\0\0\x01\0\0\0\x06\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \x01\x02\x30\0X\0\0\0\x01\0\0\0\x02\0\0\0\x38\0\0\0\
                \x1c\0\0\0\0\0\0\0de\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\x10\0\0\0\
                \x08\0\0\0\0\0\0\0\x08\0\0\x03\x01\0\0\0\
                \x08\0\0\0\x01\0\0\0\x08\0\0\x03\x02\0\0\0\
              \x01\x02\x30\0l\0\0\0\x01\x01\0\0\x03\0\0\0\x3c\0\0\0\
                \x1c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\x03\0\x04\0\x05\0\x08\0\
                \x08\0\0\0\0\0\0\0\x08\0\0\x03\0\0\0\0\
                \x08\0\0\0\x02\0\0\0\x08\0\0\x01\0\0\x01\x7f\
                \x08\0\0\0\x03\0\0\0\x08\0\0\x01\x05\0\x01\x7f\
              w\0\x08\0\x7c\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
  facts: { label: Notes }
pass-sparse-alias:
  format: android
  editions: [compiled]
  why: A sparse type lists each entry by its number, and this one refers to another string.
  package:
    - write: { name: resources.arsc, text: *two-languages }
  facts: { label: Notes }
pass-only-in-german:
  format: android
  editions: [compiled]
  why: A string that the default configuration lacks has a name, but no value.
  package:
    - write: { name: resources.arsc, text: *two-languages }
  facts:
    label: { reference: "@string/help" }
pass-gap-in-sparse-type:
  format: android
  editions: [compiled]
  why: No configuration has this entry, so it stays a number.
  package:
    - write: { name: resources.arsc, text: *two-languages }
  facts:
    label: { reference: "@0x7f010002" }
pass-reference-to-itself:
  format: android
  editions: [compiled]
  why: A reference that leads to itself has no value.
  package:
    - write: { name: resources.arsc, text: *two-languages }
  facts:
    label: { reference: "@string/loop" }
pass-two-pools:
  format: android
  editions: [compiled]
  why: Of two pools of values, a device takes the first.
  package:
    - write:
        name: resources.arsc
        # A chunk's header is followed by its parts, indented.
        text: "\
          \x02\0\x0c\0\x5c\x02\0\0\x01\0\0\0\
            \x01\0\x1c\0\x28\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
              \0\0\0\0\
              \x05\x05Notes\0\
            \x01\0\x1c\0\x28\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
              \0\0\0\0\
              \x05\x05Other\0\
            \0\x02\x20\x01\0\x02\0\0\x7f\0\0\0\
              c\0o\0m\0.\0e\0x\0a\0m\0p\0l\0e\0.\0a\0p\0p\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\
              \x20\x01\0\0\0\0\0\0L\x01\0\0\0\0\0\0\0\0\0\0\
              \x01\0\x1c\0\x2c\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x06\x06string\0\0\0\0\
              \x01\0\x1c\0\x28\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x05\x05title\0\
              \x02\x02\x10\0\x14\0\0\0\x01\0\0\0\x01\0\0\0\
                \0\0\0\0\
              \x01\x02\x30\0D\0\0\0\x01\0\0\0\x01\0\0\0\x34\0\0\0\
                \x1c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x08\0\0\0\0\0\0\0\x08\0\0\x03\0\0\0\0\
              w\0\x08\0\x34\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
  facts: { label: Notes }
pass-chain-of-20:
  format: android
  editions: [compiled]
  why: A device looks up 20 references in a row.
  package:
    - write:
        name: resources.arsc
        # A chunk's header is followed by its parts, indented.
        # Each of the strings 0 to 19 refers to the next, and 20 is the text.
        text: "\
          \x02\0\x0c\0\x5c\x04\0\0\x01\0\0\0\
            \x01\0\x1c\0\x28\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
              \0\0\0\0\
              \x05\x05Notes\0\
            \0\x02\x20\x01\x28\x04\0\0\x7f\0\0\0\
              c\0o\0m\0.\0e\0x\0a\0m\0p\0l\0e\0.\0a\0p\0p\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\
              \x20\x01\0\0\0\0\0\0L\x01\0\0\0\0\0\0\0\0\0\0\
              \x01\0\x1c\0\x2c\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x06\x06string\0\0\0\0\
              \x01\0\x1c\0\x28\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\0\x20\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x05\x05title\0\
              \x02\x02\x10\0d\0\0\0\x01\0\0\0\x15\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \x01\x02\x30\0P\x02\0\0\x01\x01\0\0\x15\0\0\0\0\x01\0\0\
                \x1c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\x01\0\x04\0\x02\0\x08\0\x03\0\x0c\0\x04\0\x10\0\x05\0\x14\0\x06\0\x18\0\x07\0\x1c\0\
                \x08\0\x20\0\x09\0\x24\0\x0a\0\x28\0\x0b\0\x2c\0\x0c\0\x30\0\x0d\0\x34\0\x0e\0\x38\0\x0f\0\x3c\0\
                \x10\0\x40\0\x11\0D\0\x12\0H\0\x13\0L\0\x14\0P\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x01\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x02\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x03\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x04\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x05\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x06\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x07\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x08\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x09\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x0a\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x0b\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x0c\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x0d\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x0e\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x0f\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x10\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x11\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x12\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x13\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x01\x14\0\x01\x7f\
                \x08\0\0\0\0\0\0\0\x08\0\0\x03\0\0\0\0"
  facts: { label: Notes }
pass-compact-entries:
  format: android
  editions: [compiled]
  why: From Android 14 an entry may have 8 bytes, and its offset 16 bits.
  package:
    - write:
        name: resources.arsc
        # A chunk's header is followed by its parts, indented.
        text: "\
          \x02\0\x0c\0\0\x03\0\0\x01\0\0\0\
            \x01\0\x1c\0L\0\0\0\x04\0\0\0\0\0\0\0\0\x01\0\0\x2c\0\0\0\0\0\0\0\
              \0\0\0\0\x08\0\0\0\x0f\0\0\0\x15\0\0\0\
              \x05\x05Keeps\0\x04\x04Help\0\x03\x03\x32.\x30\0\x05\x05Notes\0\0\0\0\
            \0\x02\x20\x01x\x02\0\0\x7f\0\0\0\
              c\0o\0m\0.\0e\0x\0a\0m\0p\0l\0e\0.\0a\0p\0p\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\
              \x20\x01\0\0\0\0\0\0X\x01\0\0\0\0\0\0\0\0\0\0\
              \x01\0\x1c\0\x38\0\0\0\x02\0\0\0\0\0\0\0\0\x01\0\0\x24\0\0\0\0\0\0\0\
                \0\0\0\0\x0a\0\0\0\
                \x07\x07integer\0\x06\x06string\0\0\
              \x01\0\x1c\0X\0\0\0\x05\0\0\0\0\0\0\0\0\x01\0\0\x30\0\0\0\0\0\0\0\
                \0\0\0\0\x07\0\0\0\x0f\0\0\0\x16\0\0\0\x20\0\0\0\
                \x04\x04code\0\x05\x05about\0\x04\x04help\0\x07\x07release\0\x05\x05title\0\
              \x02\x02\x10\0\x14\0\0\0\x01\0\0\0\x01\0\0\0\
                \0\0\0\0\
              \x01\x02\x30\0\x3c\0\0\0\x01\x02\0\0\x01\0\0\0\x34\0\0\0\
                \x1c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\0\0\
                \0\0\x08\x10\x2a\0\0\0\
              \x02\x02\x10\0\x20\0\0\0\x02\0\0\0\x04\0\0\0\
                \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
              \x01\x02\x30\0X\0\0\0\x02\x02\0\0\x04\0\0\0\x38\0\0\0\
                \x1c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                \0\0\x02\0\x04\0\x06\0\
                \x01\0\x08\x03\0\0\0\0\
                \x02\0\x08\x03\x01\0\0\0\
                \x03\0\x08\x03\x02\0\0\0\
                \x04\0\x08\x03\x03\0\0\0\
            w\0\x08\0\x30\0\0\0\
              \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
    - nest: base.apk
  file: app.apkm
  facts: { label: Notes, version_code: 42, version_name: "2.0" }
