pass-logo-size-capital-8-0:
  editions: ["8.0"]
  why: Published samples write a size with a capital too.
warn-extra:
  editions: ["7.1"]
  why: Extra is named Tiles or SDOptOut.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 3 }
warn-extra-version:
  editions: ["7.1"]
  why: AppExtra is addressed to 8.0.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 2 }
warn-activation-policy-8-0:
  editions: ["8.0"]
  why: The policy is a keyword.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 7 }
warn-execution-type-8-0:
  editions: ["8.0"]
  why: Published manifests have only LocationTracking.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 9 }
warn-logo-size-8-0:
  editions: ["8.0"]
  why: A logo has one of three sizes.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 19 }
warn-functional-capability-8-0:
  editions: ["8.0"]
  why: A requirement is not a functional capability.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 20 }
warn-server-8-1:
  editions: ["8.1"]
  why: Threading and instancing are keywords.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 19 }
    - { rule: windows-phone/unknown-value, line: 23 }
warn-notification-service-8-1:
  editions: ["8.1"]
  why: The service is a keyword.
  diagnostics:
    - { rule: windows-phone/unknown-value, line: 3 }
pass-extras:
  editions: ["7.1"]
  why: Both extras that real files have are known.
