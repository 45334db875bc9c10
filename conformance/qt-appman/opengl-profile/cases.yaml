pass-compatibility:
  editions: ["5.11", current]
  why: This is the second of the two profiles.
fail-unknown:
  editions: ["5.11"]
  not_binding: all
  why: The page on configuration, which the manifest page refers to, names two profiles.
  diagnostics:
    - { rule: qt-appman/opengl-profile, line: 11 }
warn-unknown:
  editions: [current]
  why: Today Qt logs an unknown profile and carries on.
  diagnostics:
    - { rule: qt-appman/opengl-profile, line: 11 }
