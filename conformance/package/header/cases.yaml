pass-version-2:
  format: qt-appman
  editions: [current]
  why: Version 2 has a `packageId`.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
pass-version-1:
  format: qt-appman
  editions: ["5.11", current]
  why: Version 1 has an `applicationId`, and unknown keys pass.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 1
          ---
          applicationId: org.example.notes
          diskSpaceUsed: 1000
          vendor: Example
fail-version-2:
  format: qt-appman
  editions: ["5.11"]
  why: Release 5.11 reads only version 1.
  not_binding: all
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
  diagnostics:
    - { rule: package/header, line: 1 }
fail-version-3:
  format: qt-appman
  editions: [current]
  why: The extractor knows versions 1 and 2.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 3
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
  diagnostics:
    - { rule: package/header, line: 1 }
fail-type:
  format: qt-appman
  editions: [current]
  why: The extractor checks the `formatType`.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
  diagnostics:
    - { rule: package/header, line: 1 }
fail-old-key:
  format: qt-appman
  editions: [current]
  why: Version 2 has no `applicationId`.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          applicationId: org.example.notes
          diskSpaceUsed: 1000
  diagnostics:
    - { rule: package/header, line: 1 }
fail-other-id:
  format: qt-appman
  editions: [current]
  why: The installer compares the id with the manifest's.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.other
          diskSpaceUsed: 1000
  diagnostics:
    - { rule: package/header, line: 1 }
fail-no-disk-space:
  format: qt-appman
  editions: [current]
  why: The extractor refuses a size of 0.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 0
  diagnostics:
    - { rule: package/header, line: 1 }
fail-one-document:
  format: qt-appman
  editions: [current]
  why: The extractor needs two documents.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
  diagnostics:
    - { rule: package/header, line: 1 }
fail-new-key:
  format: qt-appman
  editions: [current]
  why: In version 1 the id is `applicationId`.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 1
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
  diagnostics:
    - { rule: package/header, line: 1 }
fail-without-disk-space:
  format: qt-appman
  editions: [current]
  why: A `diskSpaceUsed` that is absent counts as 0.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
  diagnostics:
    - { rule: package/header, line: 1 }
fail-version-0:
  format: qt-appman
  editions: [current]
  why: The versions are 1 and 2.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 0
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
  diagnostics:
    - { rule: package/header, line: 1 }
fail-not-yaml:
  format: qt-appman
  editions: [current]
  why: The header is no YAML, since its list never ends.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          extra: [eu, us
  diagnostics:
    - { rule: package/header, line: 1 }
pass-nine-bytes:
  format: qt-appman
  editions: [current]
  why: Any `diskSpaceUsed` above 0 will do.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 9
pass-third-document:
  format: qt-appman
  editions: [current]
  why: The extractor asks for at least two documents, and reads the second.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          ---
          packageId: org.example.other
