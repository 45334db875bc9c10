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
warn-alone-in-app:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: No manifest of the app has the coarse location.
  diagnostics:
    - { rule: android/coarse-location, line: 2 }
pass-unused-library:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: An app of another build may request it.
warn-used-library:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Neither the library nor its app requests it.
  diagnostics:
    - { rule: android/coarse-location, line: 2 }
pass-coarse-in-using-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The app that uses the library requests it.
pass-completed-by-dotnet:
  editions: [source]
  project: AndroidManifest.xml
  why: The build adds the permissions that the code and its packages declare.
pass-completed-by-unity:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: Unity adds permissions when it builds the manifest.
pass-completed-by-qt:
  editions: [source]
  project: AndroidManifest.xml
  why: Qt adds the permissions of its modules.
pass-coarse-from-api-23:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The other element requests a permission too.
warn-coarse-only-removed:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The other manifest removes the request, and makes none.
  diagnostics:
    - { rule: android/coarse-location, line: 2 }
warn-coarse-only-in-debug:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The release does not get it.
  diagnostics:
    - { rule: android/coarse-location, line: 2 }
pass-debug-of-module:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The debug build merges the debug manifests of the app's modules.
warn-up-to-31:
  editions: [source]
  why: The request still holds on Android 12.
  diagnostics:
    - { rule: android/coarse-location, line: 4 }
pass-skipped:
  editions: [source]
  why: Without a target the rule is skipped, and named.
  report:
    skipped_rules: [android/coarse-location]
pass-skipped-and-ignored:
  editions: [source]
  why: A finding that lint is told to ignore would not be reported for any target.
  report:
    skipped_rules: []
pass-coarse-in-app-of-feature:
  editions: [source]
  project: maps/src/main/AndroidManifest.xml
  why: A feature is installed with its app, which requests it.
  report:
    skipped_rules: []
warn-alone-in-feature:
  editions: [source]
  project: maps/src/main/AndroidManifest.xml
  why: Neither the feature nor its app requests it.
  diagnostics:
    - { rule: android/coarse-location, line: 2 }
pass-completed-by-godot:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Godot adds the permissions of its export preset.
  report:
    project: { target_sdk: 35 }
