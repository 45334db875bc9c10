pass-same-as-package:
  editions: [current]
  why: An application may have the id of its package, and letter case counts.
fail-same-id:
  editions: [current]
  why: Two applications have one id, however it is quoted.
  diagnostics:
    - { rule: qt-appman/duplicate-application, line: 13 }
pass-own-capabilities:
  editions: [current]
  why: Each application has its own capabilities, as a list or as one string.
  facts:
    permissions: ["audio", "network", "storage"]
    components: [{ kind: "application", name: "recorder" }, { kind: "application", name: "tuner" }]
fail-three-times:
  editions: [current]
  why: Each repeat of an id is reported, and points to the first.
  report: { diagnostics: [{ related: [{ line: 7 }] }, { related: [{ line: 7 }] }] }
  diagnostics:
    - { rule: qt-appman/duplicate-application, line: 10 }
    - { rule: qt-appman/duplicate-application, line: 13 }
pass-letter-case:
  editions: [current]
  why: The loader compares ids exactly.
