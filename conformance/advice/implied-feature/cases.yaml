pass-optional:
  editions: [source, merged, compiled]
  why: The app says that it can do without a camera.
pass-required:
  editions: [source, merged, compiled]
  why: The app says that it needs a microphone.
warn-camera:
  editions: [source, merged, compiled]
  why: The permission implies a camera at the back.
  diagnostics:
    - { rule: advice/implied-feature, line: 3 }
warn-other-feature:
  editions: [source, merged, compiled]
  why: An optional camera says nothing about telephony.
  diagnostics:
    - { rule: advice/implied-feature, line: 3 }
pass-feature-in-main:
  editions: [source]
  project: app/src/full/AndroidManifest.xml
  why: The main manifest says that the camera is optional.
pass-ignored:
  editions: [source]
  why: Lint has an issue for laptops and one for televisions, and a category for the first.
warn-microphone:
  editions: [source]
  why: Recording implies a microphone.
  diagnostics:
    - { rule: advice/implied-feature, line: 3 }
warn-telephony:
  editions: [source]
  why: Calling implies telephony.
  diagnostics:
    - { rule: advice/implied-feature, line: 3 }
warn-once-for-each-feature:
  editions: [source, merged]
  why: Two of the requests imply the same hardware.
  diagnostics:
    - { rule: advice/implied-feature, line: 3 }
    - { rule: advice/implied-feature, line: 4 }
