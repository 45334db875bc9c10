pass-two-footers:
  format: qt-appman
  editions: ["5.11", current]
  why: A store adds a footer with a further document.
  package:
    - write:
        name: --PACKAGE-FOOTER--store
        text: |
          ---
          storeSignature: c3RvcmU=
pass-last-wins:
  format: qt-appman
  editions: [current]
  why: A later document overrides an earlier one.
  package:
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 1
          ---
          digest: '00'
          ---
          digest: '@DIGEST@'
pass-decomposed-name:
  format: qt-appman
  editions: [current]
  why: A path goes into the digest in composed form.
  package:
    - add: "cafe\u0301.txt"
    - move: { name: "cafe\u0301.txt", before: --PACKAGE-FOOTER-- }
pass-extra-signed:
  format: qt-appman
  editions: [current]
  why: The digest is the one that Qt computes with `extraSigned`.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          extraSigned: {vendor: Example, regions: [eu, us]}
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 1
          ---
          digest: 'd564317c1ef0473cdca016b8dd8e1b26353d67c7cc5ff9f6dc83d6f35a777431'
fail-extra-signed:
  format: qt-appman
  editions: [current]
  why: The digest of the entries alone leaves out `extraSigned`.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          extraSigned: {vendor: Example, regions: [eu, us]}
  diagnostics:
    - { rule: package/digest, line: 1 }
fail-other-digest:
  format: qt-appman
  editions: ["5.11", current]
  why: The digest is not that of the content.
  package:
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 1
          ---
          digest: 'abababababababababababababababababababababababababababababababab'
  diagnostics:
    - { rule: package/digest, line: 1 }
fail-no-digest:
  format: qt-appman
  editions: ["5.11", current]
  why: The footer must have a digest.
  package:
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 1
          ---
          developerSignature: c2lnbmVk
  diagnostics:
    - { rule: package/digest, line: 1 }
