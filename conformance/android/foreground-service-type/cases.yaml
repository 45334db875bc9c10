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
