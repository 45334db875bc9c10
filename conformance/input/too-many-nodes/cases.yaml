pass-one-million:
  format: alp
  editions: ["1"]
  why: The root, its attribute and the comments make 1,000,000 nodes.
  fill: { text: "<!---->", times: 999998 }
fail-one-more:
  format: alp
  editions: ["1"]
  not_binding: all
  why: The root, its attribute and the comments make 1,000,001 nodes.
  fill: { text: "<!---->", times: 999999 }
  diagnostics:
    - { rule: input/too-many-nodes, line: 2 }
pass-yaml-one-million:
  format: qt-appman
  editions: ["5.11"]
  why: A list of 75 nodes, its 13,332 copies and 25 other nodes make 1,000,000.
  fill: { text: "*a,", times: 13332 }
fail-yaml-one-more:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: all
  why: A list of 75 nodes, its 13,332 copies and 26 other nodes make 1,000,001.
  fill: { text: "*a,", times: 13332 }
  diagnostics:
    - { rule: input/too-many-nodes, line: 14 }
pass-yaml-most-written:
  format: qt-appman
  editions: ["5.11"]
  why: 499,975 items, an anchor and 24 other nodes make 500,000.
  fill: { text: "0,", times: 499975 }
fail-yaml-one-more-written:
  format: qt-appman
  editions: ["5.11", current]
  not_binding: all
  why: 249,988 empty items, their anchors and 25 other nodes make 500,001.
  fill: { text: "&a ,", times: 249988 }
  diagnostics:
    - { rule: input/too-many-nodes, line: 12 }
