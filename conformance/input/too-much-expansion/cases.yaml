pass-1-mib:
  format: alp
  editions: ["1"]
  why: The entities add 1,048,576 bytes.
  fill: { text: "x", times: 262144 }
fail-one-more:
  format: alp
  editions: ["1"]
  not_binding: all
  why: The entities add 1,048,577 bytes.
  fill: { text: "x", times: 262144 }
  diagnostics:
    - { rule: input/too-much-expansion, line: 7 }
fail-nested:
  format: alp
  editions: ["1"]
  not_binding: all
  why: Three levels of entities multiply 1,000 bytes by 4,096.
  fill: { text: "x", times: 1000 }
  diagnostics:
    - { rule: input/too-much-expansion, line: 10 }
fail-defaults:
  format: alp
  editions: ["1"]
  not_binding: all
  why: A default counts on each element that takes it.
  fill: { text: "x", times: 262144 }
  diagnostics:
    - { rule: input/too-much-expansion, line: 7 }
fail-yaml-aliases:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: all
  why: Five aliases repeat a quarter of the limit.
  fill: { text: "x", times: 262144 }
  diagnostics:
    - { rule: input/too-much-expansion, line: 13 }
pass-yaml-1-mib:
  format: qt-appman
  editions: ["5.11"]
  why: The aliases add 1,048,576 bytes.
  fill: { text: "x", times: 262144 }
fail-yaml-one-more:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: all
  why: The aliases add 1,048,577 bytes.
  fill: { text: "x", times: 262144 }
  diagnostics:
    - { rule: input/too-much-expansion, line: 15 }
