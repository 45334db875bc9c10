pass-flag-alone:
  format: android
  editions: [compiled]
  why: A device ignores the flag for encryption.
  package:
    - entry: { name: AndroidManifest.xml, has: encryption-flag }
fail-password:
  format: tizen
  editions: ["5.5", current]
  why: The manifest is ciphertext.
  not_binding: all
  package:
    - entry: { name: tizen-manifest.xml, has: encryption-flag }
    - entry: { name: tizen-manifest.xml, has: garbage }
  diagnostics:
    - { rule: package/encrypted, line: 1 }
fail-store-xap:
  format: windows-phone
  editions: ["7.1"]
  why: A XAP from the Store starts with the signature of PlayReady.
  not_binding: all
  package:
    - archive: { prefix: "PRE\x07" }
    - entry: { name: WMAppManifest.xml, has: garbage }
  diagnostics:
    - { rule: package/encrypted, line: 1 }
