pass-other-spelling:
  editions: [source, merged, compiled]
  why: Both names are resolved against the package.
pass-alias-of-alias:
  editions: [source, merged, compiled]
  why: An alias counts among the activities.
pass-package-unknown:
  editions: [source]
  why: Gradle supplies the package, which may well be this one.
pass-alias-first:
  editions: [source]
  why: The merger moves the alias behind its target.
fail-alias-first:
  editions: [merged, compiled]
  why: The device looks only at what it has read so far.
  diagnostics:
    - { rule: android/alias-target, line: 4 }
fail-undeclared:
  editions: [merged, compiled]
  why: No activity has the name.
  diagnostics:
    - { rule: android/alias-target, line: 5 }
fail-service:
  editions: [merged, compiled]
  why: A service is no activity.
  diagnostics:
    - { rule: android/alias-target, line: 5 }
fail-itself:
  editions: [merged, compiled]
  why: An alias is not yet declared while it is read.
  diagnostics:
    - { rule: android/alias-target, line: 4 }
warn-undeclared:
  editions: [source]
  why: Another file may declare the activity.
  diagnostics:
    - { rule: android/alias-target, line: 5 }
pass-target-in-main:
  editions: [source]
  project: app/src/full/AndroidManifest.xml
  why: The main manifest declares the activity.
pass-target-of-dependency:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A dependency may declare the activity of another vendor.
warn-foreign-without-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The module has no dependency that could declare the activity.
  diagnostics:
    - { rule: android/alias-target, line: 3 }
warn-own-with-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: No dependency declares an activity in the app's namespace.
  diagnostics:
    - { rule: android/alias-target, line: 3 }
pass-target-in-dotnet-code:
  editions: [source]
  project: AndroidManifest.xml
  why: The build adds the activities that the code declares.
pass-name-is-placeholder:
  editions: [source]
  why: The placeholder may stand for the target.
pass-alias-in-main:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The target is an alias that the main manifest declares.
