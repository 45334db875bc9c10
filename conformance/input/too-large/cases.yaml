pass-16-mib:
  format: alp
  editions: ["1"]
  why: The file has 16,777,216 bytes.
  fill: { text: " ", times: 16777085 }
fail-one-more:
  format: alp
  editions: ["1"]
  not_binding: all
  why: The file has 16,777,217 bytes.
  fill: { text: " ", times: 16777086 }
  diagnostics:
    - { rule: input/too-large, line: 1 }
fail-yaml:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: all
  why: The limit holds for YAML too.
  fill: { text: " ", times: 16777085 }
  diagnostics:
    - { rule: input/too-large, line: 1 }
pass-yaml-16-mib:
  format: qt-appman
  editions: ["5.11"]
  why: The file has 16,777,216 bytes, and release 5.11 has no lower limit.
  fill: { text: " ", times: 16777084 }
fail-compiled:
  format: android
  editions: [compiled]
  not_binding: all
  why: In UTF-16, the label alone has 16 MiB.
  fill: { text: "a", times: 8388608 }
  diagnostics:
    - { rule: input/too-large, line: 1 }
