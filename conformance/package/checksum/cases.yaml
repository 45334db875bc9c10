pass-tpk:
  format: tizen
  editions: ["5.5", current]
  why: The manifest has the listed CRC-32.
  package: []
pass-apk-wrong-in-both-places:
  format: android
  editions: [compiled]
  why: A device does not compare the content with the CRC-32.
  package:
    - entry: { name: AndroidManifest.xml, has: wrong-crc }
fail-tpk:
  format: tizen
  editions: ["5.5", current]
  why: The manifest is not what was packed.
  not_binding: all
  package:
    - entry: { name: tizen-manifest.xml, has: wrong-crc }
  diagnostics:
    - { rule: package/checksum, line: 1 }
