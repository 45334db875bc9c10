pass-after-capabilities:
  editions: ["7.1"]
  why: A comment may stand in between.
warn-last:
  editions: ["7.1"]
  why: Requirements should immediately follow Capabilities.
  diagnostics:
    - { rule: windows-phone/requirements-place, line: 15 }
warn-before-capabilities:
  editions: ["7.1"]
  why: Next to Capabilities is not enough.
  diagnostics:
    - { rule: windows-phone/requirements-place, line: 4 }
warn-first:
  editions: ["7.1"]
  why: No section comes before `<Requirements>`, so it does not follow `<Capabilities>`.
  diagnostics:
    - { rule: windows-phone/requirements-place, line: 4 }
