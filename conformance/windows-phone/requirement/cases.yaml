pass-memory:
  editions: ["7.1"]
  why: This is the one requirement of 7.1.
pass-all-8-0:
  editions: ["8.0"]
  why: Windows Phone 8 adds six.
fail-later:
  editions: ["7.1"]
  why: The page lists one possible value.
  diagnostics:
    - { rule: windows-phone/requirement, line: 6 }
warn-other-size-8-0:
  editions: ["8.0"]
  why: The number is part of the name.
  diagnostics:
    - { rule: windows-phone/requirement, line: 20 }
warn-capability-8-1:
  editions: ["8.1"]
  why: A capability is not a requirement.
  diagnostics:
    - { rule: windows-phone/requirement, line: 20 }
pass-one-feature:
  editions: ["8.0"]
  why: A requirement is a feature that the phone must have.
  facts:
    features: ["ID_REQ_NFC"]
