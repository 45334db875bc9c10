pass-every-type:
  editions: [source, merged, compiled]
  why: Each type has its permission.
pass-target-33:
  editions: [source, merged, compiled]
  why: The permissions of the types came with API 34.
warn-second-type:
  editions: [source, merged, compiled]
  why: One of two types lacks its permission.
  diagnostics:
    - { rule: android/foreground-service-permission, line: 7 }
warn-general:
  editions: [source, merged, compiled]
  why: Even a short service needs the general permission.
  diagnostics:
    - { rule: android/foreground-service-permission, line: 5 }
warn-in-no-manifest:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: No manifest of the app requests the permission of the type.
  diagnostics:
    - { rule: android/foreground-service-permission, line: 4 }
pass-requested-by-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module that the app uses requests both permissions.
pass-requested-by-work-manager:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: WorkManager requests `FOREGROUND_SERVICE`.
pass-ignored:
  editions: [source]
  why: Lint reports this as `ForegroundServicePermission`, and is told not to.
pass-service-of-other-vendor:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The library of the service requests the general permission.
warn-type-of-other-vendor:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A library does not request the permission of a type that the app chooses.
  diagnostics:
    - { rule: android/foreground-service-permission, line: 3 }
warn-other-dependency:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The only dependency is not WorkManager.
  diagnostics:
    - { rule: android/foreground-service-permission, line: 3 }
pass-work-manager-of-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module passes WorkManager on to the app.
  report:
    skipped_rules: []
pass-dependency-in-doubt:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A dependency whose name is not known may be WorkManager.
  report:
    skipped_rules: []
pass-skipped:
  editions: [source]
  why: Without a target the rule is skipped, and named.
  report:
    skipped_rules: [android/foreground-service-permission]
