pass-stored:
  format: android
  editions: [compiled]
  why: A manifest may be stored.
  package:
    - entry: { name: AndroidManifest.xml, has: { method: 0 } }
pass-unknown-method:
  format: android
  editions: [compiled]
  why: A device reads any method but deflate as stored.
  package:
    - entry: { name: AndroidManifest.xml, has: { method: 4660 } }
fail-bzip2:
  format: android
  editions: [compiled]
  why: A device takes the compressed bytes for the manifest.
  package:
    - entry: { name: AndroidManifest.xml, has: { listed-method: 12 } }
  diagnostics:
    - { rule: package/compression, line: 1 }
fail-lzma:
  format: tizen
  editions: [current]
  why: The installer only inflates.
  package:
    - entry: { name: tizen-manifest.xml, has: { listed-method: 14 } }
  diagnostics:
    - { rule: package/compression, line: 1 }
