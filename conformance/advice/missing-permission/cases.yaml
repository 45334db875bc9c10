pass-boot:
  editions: [source, merged, compiled]
  why: The app may hear of the boot.
warn-boot:
  editions: [source, merged, compiled]
  why: The broadcast is sent only to holders of the permission.
  diagnostics:
    - { rule: advice/missing-permission, line: 6 }
pass-bluetooth-30:
  editions: [source, merged, compiled]
  why: The old permission is enough up to this target.
pass-bluetooth-both:
  editions: [source, merged, compiled]
  why: Each version of Android has its permission.
warn-bluetooth-31:
  editions: [source, merged, compiled]
  why: From this target, Bluetooth needs one of the newer permissions.
  diagnostics:
    - { rule: advice/missing-permission, line: 4 }
pass-bluetooth-in-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module of the app requests the newer permission.
pass-bluetooth-up-to-30:
  editions: [source]
  why: The request is only for the versions on which it works.
warn-bluetooth-up-to-31:
  editions: [source]
  why: The request reaches a version on which it gives nothing.
  diagnostics:
    - { rule: advice/missing-permission, line: 4 }
pass-boot-in-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module of the app requests the permission.
pass-bluetooth-advertise:
  editions: [source, merged]
  why: Any one of the later permissions shows that the app knows them.
