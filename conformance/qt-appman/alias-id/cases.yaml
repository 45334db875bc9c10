pass-every-listed:
  editions: ["5.11"]
  why: A tag may have every character of an id.
  file: info-am.yaml
fail-no-tag:
  editions: ["5.11"]
  why: An alias id has an at sign.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-id, line: 4 }
fail-empty-tag:
  editions: ["5.11"]
  not_binding: all
  why: The loader refuses an empty tag.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-id, line: 4 }
fail-empty-base:
  editions: ["5.11"]
  not_binding: all
  why: The loader takes no application whose id is empty, so none can be the base.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-id, line: 4 }
fail-two-signs:
  editions: ["5.11"]
  why: A tag has no at sign.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-id, line: 4 }
fail-tag-character:
  editions: ["5.11"]
  why: A tag has the characters of an id.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-id, line: 4 }
fail-space-in-base:
  editions: ["5.11"]
  why: So has the id of the base.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-id, line: 4 }
fail-empty:
  editions: ["5.11"]
  why: An alias id is not empty.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-id, line: 4 }
