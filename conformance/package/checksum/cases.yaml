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
  report: { member: "tizen-manifest.xml" }
fail-aab:
  format: android
  editions: [compiled]
  why: Tools read a bundle, and not a device, so its checksums count.
  package:
    - rename: { name: AndroidManifest.xml, to: base/manifest/AndroidManifest.xml }
    - rename: { name: classes.dex, to: base/dex/classes.dex }
    - add: BundleConfig.pb
    - entry: { name: base/manifest/AndroidManifest.xml, has: wrong-crc }
  layout: [protobuf]
  file: app.aab
  not_binding: all
  report: { member: "base/manifest/AndroidManifest.xml" }
  diagnostics:
    - { rule: package/checksum, line: 1 }
