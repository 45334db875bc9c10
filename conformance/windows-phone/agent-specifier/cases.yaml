pass-all:
  editions: ["7.1"]
  why: The page lists three kinds.
pass-voip-8-0:
  editions: ["8.0"]
  why: Two agents for VoIP came with 8.0.
fail-task-class:
  editions: ["7.1"]
  why: PeriodicTask is none of the three kinds that the page lists.
  diagnostics:
    - { rule: windows-phone/agent-specifier, line: 8 }
fail-later:
  editions: ["7.1"]
  why: The page lists three kinds, and none for VoIP.
  diagnostics:
    - { rule: windows-phone/agent-specifier, line: 8 }
warn-unknown-8-0:
  editions: ["8.0"]
  why: The list for 8 may be incomplete.
  diagnostics:
    - { rule: windows-phone/agent-specifier, line: 9 }
warn-letter-case-8-1:
  editions: ["8.1"]
  why: Published manifests spell the kinds as the 7.1 page does.
  diagnostics:
    - { rule: windows-phone/agent-specifier, line: 9 }
