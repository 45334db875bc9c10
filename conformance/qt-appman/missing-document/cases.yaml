pass-two-documents:
  editions: ["5.11", current]
  why: A header and the manifest data are all that a file needs.
  detected: { unnamed: qt-appman current, named: qt-appman current }
  normal:
    header: { formatVersion: 1, formatType: "am-application" }
    manifest: { id: "com.example.radio", icon: "icon.png", name: { en: "Radio" }, code: "main.qml", runtime: "qml" }
pass-explicit-markers:
  editions: ["5.11", current]
  why: Each document may have its own start and end marker.
pass-json-style:
  editions: ["5.11", current]
  why: The page allows JSON style.
  normal:
    manifest: { name: { en: "Radio" } }
fail-lost-separator:
  editions: ["5.11", current]
  why: Without the separator, the header and the data are one document.
  diagnostics:
    - { rule: qt-appman/missing-document, line: 3 }
fail-separator-above-header:
  editions: ["5.11", current]
  why: A marker above the header does not separate it from the data.
  diagnostics:
    - { rule: qt-appman/missing-document, line: 4 }
fail-header-only:
  editions: ["5.11", current]
  why: The manifest data is missing.
  diagnostics:
    - { rule: qt-appman/missing-document, line: 1 }
fail-empty-data:
  editions: ["5.11", current]
  why: The second document is there, but holds nothing.
  diagnostics:
    - { rule: qt-appman/missing-document, line: 3 }
fail-no-header:
  editions: ["5.11", current]
  why: The header is missing.
  detected: { unnamed: qt-appman current, named: qt-appman current }
  diagnostics:
    - { rule: qt-appman/missing-document, line: 1 }
fail-only-comment:
  editions: ["5.11", current]
  why: A comment is no document.
  detected: { named: qt-appman current }
  diagnostics:
    - { rule: qt-appman/missing-document, line: 1 }
fail-of-another-tool:
  editions: ["5.11", current]
  why: Other tools write an `info.yaml` too.
  detected: { unnamed: unknown, named: skipped }
  diagnostics:
    - { rule: qt-appman/missing-document, line: 1 }
fail-alias-without-header:
  file: info-am.yaml
  editions: ["5.11"]
  why: The header is missing.
  detected: { unnamed: qt-appman 5.11, named: qt-appman 5.11 }
  diagnostics:
    - { rule: qt-appman/missing-document, line: 1 }
fail-removed-key-without-header:
  editions: ["5.11"]
  why: The header is missing, and `preload` shows that the file is for release 5.11.
  detected: { unnamed: qt-appman 5.11, named: qt-appman 5.11 }
  diagnostics:
    - { rule: qt-appman/missing-document, line: 1 }
fail-native-without-header:
  editions: ["5.11", current]
  why: The header is missing, but the runtime shows that the file is not that of another tool.
  detected: { named: qt-appman current }
  diagnostics:
    - { rule: qt-appman/missing-document, line: 1 }
