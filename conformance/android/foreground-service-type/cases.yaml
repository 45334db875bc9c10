pass-one-typed:
  editions: [source, merged, compiled]
  why: The other service need not run in the foreground.
pass-target-33:
  editions: [source, merged, compiled]
  why: No type is needed up to API 33.
pass-no-service:
  editions: [source, merged, compiled]
  why: The service may be in a library.
pass-not-requested:
  editions: [source, merged, compiled]
  why: The app has no foreground service.
warn-none-typed:
  editions: [source, merged, compiled]
  why: No service could go to the foreground.
  diagnostics:
    - { rule: android/foreground-service-type, line: 4 }
pass-typed-in-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The foreground service is that of a module.
pass-only-on-older-devices:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The request ends before types were needed.
pass-ignored-on-service:
  editions: [source]
  why: Lint's `ForegroundServiceType` is about the service, which ignores it.
warn-none-typed-in-project:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: No manifest of the app has a service with a type.
  diagnostics:
    - { rule: android/foreground-service-type, line: 2 }
pass-bound-by-system:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The system binds the only service, so the permission is for that of a dependency.
pass-for-messages:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The only service takes Firebase's messages.
warn-one-not-bound:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Beside the bound service is one that the app starts.
  diagnostics:
    - { rule: android/foreground-service-type, line: 2 }
warn-own-permission-and-action:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Neither the permission nor the action shows that the system binds the service.
  diagnostics:
    - { rule: android/foreground-service-type, line: 2 }
pass-completed-by-dotnet:
  editions: [source]
  project: AndroidManifest.xml
  why: The build adds the services that the code declares.
warn-up-to-34:
  editions: [source]
  why: The request still holds on Android 14.
  diagnostics:
    - { rule: android/foreground-service-type, line: 4 }
warn-ignored-on-activity:
  editions: [source]
  why: Lint reports this on a service, so the marker of an activity does not hold.
  diagnostics:
    - { rule: android/foreground-service-type, line: 4 }
pass-skipped:
  editions: [source]
  why: Without a target the rule is skipped, and named.
  report:
    skipped_rules: [android/foreground-service-type]
warn-in-qt-script:
  editions: [source]
  project: AndroidManifest.xml
  why: Qt's tools add permissions to the manifest, but no type to a service.
  diagnostics:
    - { rule: android/foreground-service-type, line: 2 }
