pass-in-comment:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: In a comment, the markers are text.
pass-in-cdata:
  format: alp
  editions: ["1"]
  # Tizen's installer fails on any CDATA section.
  shared: { part: text, reads: "\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> feature\n", except: [current] }
  why: In a CDATA section, the markers are text.
  normal:
    properties: [{ value: "\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> feature\n" }]
fail-between-elements:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: A marker starts no tag.
  diagnostics:
    - { rule: input/merge-conflict, line: 5 }
fail-two-conflicts:
  format: alp
  editions: ["1"]
  shared: { part: markup }
  why: Each conflict is reported, inside a tag too.
  diagnostics:
    - { rule: input/merge-conflict, line: 5 }
    - { rule: input/merge-conflict, line: 11 }
fail-yaml:
  format: qt-appman
  editions: ["5.11", current]
  why: A marker is no key.
  diagnostics:
    - { rule: input/merge-conflict, line: 5 }
