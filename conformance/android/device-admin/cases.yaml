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
pass-amended:
  editions: [source]
  why: The marker shows that another file may have the filter.
pass-filter-in-main:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The main manifest has the filter.
warn-ignored-on-sibling:
  editions: [source]
  why: What lint is told on one receiver does not hold for another.
  diagnostics:
    - { rule: android/device-admin, line: 5 }
