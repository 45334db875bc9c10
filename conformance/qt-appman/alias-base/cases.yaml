pass-same-id:
  editions: ["5.11"]
  facts: { components: [{ kind: application, name: com.example.radio@am }] }
  why: The alias names the application beside it.
  file: info-am.yaml
pass-no-base:
  editions: ["5.11"]
  why: An alias alone has nothing to be compared with.
  file: info-am.yaml
fail-other-id:
  editions: ["5.11"]
  why: The alias names another application.
  report: { diagnostics: [{ related: [{ path: info.yaml, line: 4 }] }] }
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-base, line: 4 }
fail-longer-id:
  editions: ["5.11"]
  why: It is not enough to start with the id of the base.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-base, line: 4 }
fail-letter-case:
  editions: ["5.11"]
  why: Letter case counts.
  file: info-am.yaml
  diagnostics:
    - { rule: qt-appman/alias-base, line: 4 }
pass-base-without-id:
  editions: ["5.11"]
  why: The empty id is a fault of the other file, and leaves nothing to compare the alias with.
  file: info-am.yaml
pass-malformed-base:
  editions: ["5.11"]
  why: The unclosed quote is a fault of the other file, which then has no id to compare the alias with.
  file: info-am.yaml
pass-base-without-data:
  editions: ["5.11"]
  why: The other file holds only a header, so it has no id to compare the alias with.
  file: info-am.yaml
