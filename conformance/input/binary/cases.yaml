pass-utf-16:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Café" }
  why: The zero bytes of UTF-16 do not make a file binary.
  normal:
    properties: [{ value: "Café" }]
fail-zip:
  format: alp
  editions: ["1"]
  why: A package holds a manifest, but is none.
  detected: { named: alp 1 }
  diagnostics:
    - { rule: input/binary, line: 1 }
fail-compiled-android-xml:
  format: alp
  editions: ["1"]
  shared: { part: file }
  why: The manifest inside an APK is not text.
  diagnostics:
    - { rule: input/binary, line: 1 }
fail-zeros:
  format: alp
  editions: ["1"]
  shared: { part: file }
  why: A crash can leave a file full of zero bytes.
  diagnostics:
    - { rule: input/binary, line: 1 }
fail-yaml-gzip:
  format: qt-appman
  editions: ["5.11", current]
  why: A Qt package is a gzip archive.
  diagnostics:
    - { rule: input/binary, line: 1 }
fail-app-bundle-xml:
  format: alp
  editions: ["1"]
  shared: { part: file }
  why: The manifest inside an app bundle is a protocol buffer, though most of it is text.
  diagnostics:
    - { rule: input/binary, line: 1 }
