pass-at-limit:
  editions: ["5.11", current]
  why: A file of exactly 1 MiB is read.
  fill: { text: "x", times: 1048442 }
pass-no-limit:
  editions: ["5.11"]
  why: Release 5.11 has no limit.
  fill: { text: "x", times: 1048443 }
fail-over-limit:
  editions: [current]
  why: The scan at start-up refuses one byte more.
  fill: { text: "x", times: 1048443 }
  diagnostics:
    - { rule: qt-appman/file-size, line: 1 }
