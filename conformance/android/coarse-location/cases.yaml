pass-both:
  editions: [source, merged, compiled]
  why: The order is free.
pass-target-30:
  editions: [source, merged, compiled]
  why: The choice came with API 31.
pass-only-on-old-devices:
  editions: [source, merged, compiled]
  why: The request ends before the choice came, as in an app that scans for Bluetooth.
warn-fine-alone:
  editions: [source, merged, compiled]
  why: The user cannot be offered the coarse location.
  diagnostics:
    - { rule: android/coarse-location, line: 4 }
pass-coarse-in-main:
  editions: [source]
  project: app/src/full/AndroidManifest.xml
  why: The main manifest requests the coarse location.
pass-ignored:
  editions: [source]
  why: Lint reports this as `CoarseFineLocation`, and is told not to.
