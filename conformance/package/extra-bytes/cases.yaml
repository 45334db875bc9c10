pass-comment:
  format: android
  editions: [compiled]
  why: The end record may have a comment.
  package:
    - archive: { comment: a comment }
pass-signing-block:
  format: android
  editions: [compiled]
  why: The signature lies between the entries and the directory.
  package:
    - archive: { block: APK Sig Block 42 }
fail-before:
  format: android
  editions: [compiled]
  why: A device demands a local header at offset 0.
  package:
    - archive: { prefix: "#!/bin/true\n" }
  diagnostics:
    - { rule: package/extra-bytes, line: 1 }
fail-after:
  format: android
  editions: [compiled]
  why: A device demands that the comment ends the file.
  package:
    - archive: { suffix: "\n" }
  diagnostics:
    - { rule: package/extra-bytes, line: 1 }
