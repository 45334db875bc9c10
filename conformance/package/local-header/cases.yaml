pass-data-descriptor:
  format: android
  editions: [compiled]
  why: With a data descriptor, the local sizes and CRC-32 are zero.
  package:
    - entry: { name: AndroidManifest.xml, has: data-descriptor }
fail-name:
  format: android
  editions: [compiled]
  why: A device compares the two names.
  package:
    - entry: { name: AndroidManifest.xml, has: { local-name: androidmanifest.xml } }
  diagnostics:
    - { rule: package/local-header, line: 1 }
fail-size:
  format: android
  editions: [compiled]
  why: A device compares the sizes.
  package:
    - entry: { name: AndroidManifest.xml, has: wrong-local-size }
  diagnostics:
    - { rule: package/local-header, line: 1 }
fail-crc:
  format: android
  editions: [compiled]
  why: A device compares the two CRC-32s.
  package:
    - entry: { name: AndroidManifest.xml, has: wrong-local-crc }
  diagnostics:
    - { rule: package/local-header, line: 1 }
pass-unread-entry:
  format: android
  editions: [compiled]
  why: A device compares the two headers only of an entry that it opens.
  package:
    - add: assets/notes.txt
    - entry: { name: assets/notes.txt, has: wrong-local-size }
fail-table:
  format: android
  editions: [compiled]
  why: A device compares the two headers of the resource table too.
  package:
    - entry: { name: resources.arsc, has: wrong-local-size }
  diagnostics:
    - { rule: package/local-header, line: 1 }
