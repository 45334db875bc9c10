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
fail-last-is-wrong:
  format: qt-appman
  editions: ["5.11", current]
  why: A later document of the footer replaces the digest of an earlier one.
  package:
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 1
          ---
          digest: '@DIGEST@'
          ---
          digest: 'abababababababababababababababababababababababababababababababab'
  diagnostics:
    - { rule: package/digest, line: 1 }
fail-footer-type:
  format: qt-appman
  editions: ["5.11", current]
  why: The footer has the type of a header.
  package:
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-header
          formatVersion: 1
          ---
          digest: '@DIGEST@'
  diagnostics:
    - { rule: package/digest, line: 1 }
pass-extra-unsigned:
  format: qt-appman
  editions: [current]
  why: The digest covers `extraSigned`, but not `extra`.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          extra: {vendor: Example}
pass-extra-signed-number:
  format: qt-appman
  editions: [current]
  why: Qt hashes a number in `extraSigned` as an integer, and not as its text.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          extraSigned: {build: 7}
    - write: { name: icon.png, text: icon }
    - write: { name: main.qml, text: code }
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 2
          ---
          digest: '7e8df803e2022cfd66acc848033595a3c35bab592bf28aa696064476527240cd'
pass-extra-signed-nested:
  format: qt-appman
  editions: [current]
  why: A quoted number is hashed as text, and a map inside a map as a map.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          extraSigned: {store: {build: '7'}}
    - write: { name: icon.png, text: icon }
    - write: { name: main.qml, text: code }
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 2
          ---
          digest: '06b23c31cb91ef0a7f82d83fdd68286b81f7fb5db157d17647dd2ca6661953bb'
pass-folder:
  format: qt-appman
  editions: [current]
  why: A folder is hashed as `D/0/` and its path without the last slash.
  package:
    - write: { name: icon.png, text: icon }
    - write: { name: qml/main.qml, text: code }
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 2
          ---
          digest: '33567b713ce745c7c932fa2a403dfe5b200eb004863ba1a6fed95d09fc15b0f1'
pass-capitals:
  format: qt-appman
  editions: [current]
  why: The digest is decoded from hexadecimal, in either letter case.
  package:
    - write: { name: icon.png, text: icon }
    - write: { name: main.qml, text: code }
    - write:
        name: --PACKAGE-FOOTER--
        text: |
          formatType: am-package-footer
          formatVersion: 2
          ---
          digest: '9E179493CA557FD43959817EA83C4A952A227E4F38E8A4B3ACE6C3E7164BCBA5'
fail-extra-signed-quoted-number:
  format: qt-appman
  editions: [current]
  why: The digest leaves out an `extraSigned` whose one value is text.
  package:
    - write:
        name: --PACKAGE-HEADER--
        text: |
          formatType: am-package-header
          formatVersion: 2
          ---
          packageId: org.example.notes
          diskSpaceUsed: 1000
          extraSigned: {build: '7'}
  diagnostics:
    - { rule: package/digest, line: 1 }
