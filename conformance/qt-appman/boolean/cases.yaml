pass-default-qml:
  editions: ["5.11", current]
  why: The default is true for a runtime with quick launching; no dummy data is loaded.
  normal:
    manifest: { supportsApplicationInterface: true, runtimeParameters: { loadDummyData: false } }
pass-default-native:
  editions: ["5.11", current]
  why: Otherwise the default is false.
  normal:
    manifest: { supportsApplicationInterface: false, runtimeParameters: null }
pass-default-in-package:
  editions: [current]
  why: The same defaults hold in a package.
  normal:
    manifest: { applications: [{ supportsApplicationInterface: true }, { supportsApplicationInterface: false }] }
pass-upper-case:
  editions: ["5.11", current]
  why: A boolean may be in upper case.
  normal:
    manifest: { supportsApplicationInterface: true }
pass-yes:
  editions: ["5.11"]
  why: YAML 1.1 has more words for true.
  normal:
    manifest: { supportsApplicationInterface: true }
pass-off:
  editions: ["5.11", current]
  why: And more words for false.
  normal:
    manifest: { supportsApplicationInterface: false }
fail-quoted:
  editions: ["5.11", current]
  why: In quotes, true is a string.
  diagnostics:
    - { rule: qt-appman/boolean, line: 10 }
fail-number:
  editions: ["5.11", current]
  why: A number is not a boolean.
  diagnostics:
    - { rule: qt-appman/boolean, line: 10 }
fail-mixed-case:
  editions: ["5.11", current]
  why: Only three forms of each word are booleans.
  diagnostics:
    - { rule: qt-appman/boolean, line: 10 }
fail-empty:
  editions: ["5.11", current]
  not_binding: ["5.11"]
  why: Null is not a boolean.
  diagnostics:
    - { rule: qt-appman/boolean, line: 10 }
fail-runtime-parameter:
  editions: ["5.11", current]
  not_binding: [current]
  why: The page types the runtime parameters too, although the loaders hand them on unread.
  diagnostics:
    - { rule: qt-appman/boolean, line: 11 }
fail-preload:
  editions: ["5.11"]
  why: A deprecated key still has its type.
  diagnostics:
    - { rule: qt-appman/boolean, line: 10 }
fail-yes-in-yaml-1-2:
  editions: [current]
  why: Releases after 6.9 carry the directive over to the data, where yes is then a string.
  diagnostics:
    - { rule: qt-appman/boolean, line: 12 }
fail-intent:
  editions: [current]
  why: An intent has a boolean too.
  diagnostics:
    - { rule: qt-appman/boolean, line: 12 }
fail-below-key:
  editions: [current]
  why: A wrong value is reported where it stands, not at its key.
  report: { diagnostics: [{ column: 3, end_line: 11, end_column: 8 }] }
  diagnostics:
    - { rule: qt-appman/boolean, line: 11 }
