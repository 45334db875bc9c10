pass-surrounded-by-blank-lines:
  format: alp
  editions: ["1"]
  shared: { part: label, reads: "Notes" }
  why: Blank lines around a manifest do not make it empty.
fail-no-bytes:
  format: alp
  editions: ["1"]
  shared: { part: file }
  why: An empty file has no root.
  detected: { unnamed: unknown, named: alp 1 }
  diagnostics:
    - { rule: input/empty, line: 1 }
fail-white-space:
  format: alp
  editions: ["1"]
  shared: { part: file }
  why: White space is no content.
  diagnostics:
    - { rule: input/empty, line: 1 }
fail-byte-order-mark:
  format: alp
  editions: ["1"]
  shared: { part: file }
  why: A byte-order mark is no content.
  diagnostics:
    - { rule: input/empty, line: 1 }
fail-yaml:
  format: qt-appman
  editions: ["5.11", current]
  why: An empty file has no document.
  detected: { named: qt-appman current }
  diagnostics:
    - { rule: input/empty, line: 1 }
fail-compiled:
  format: android
  editions: [compiled]
  why: An empty file has no chunk.
  diagnostics:
    - { rule: input/empty, line: 1 }
