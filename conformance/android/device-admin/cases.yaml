pass-filter:
  editions: [source, merged, compiled]
  why: The system finds the receiver.
warn-no-filter:
  editions: [source, merged, compiled]
  why: The settings do not list the receiver.
  diagnostics:
    - { rule: android/device-admin, line: 4 }
pass-ignored-on-metadata:
  editions: [source]
  why: Lint reports `DeviceAdmin` on the metadata, and is told not to there.
