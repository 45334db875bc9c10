warn-only-in-debug:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The release build has no network.
  diagnostics:
    - { rule: advice/debug-only-internet, line: 1 }
  report:
    diagnostics:
      - { related: [{ path: ../debug/AndroidManifest.xml, line: 2 }] }
pass-in-main-too:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Every build has the permission.
pass-in-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module that the app uses requests it.
warn-debug-and-profile:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Flutter's profile build is no release either.
  diagnostics:
    - { rule: advice/debug-only-internet, line: 1 }
warn-other-permission-in-main:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The main manifest requests only something else.
  diagnostics:
    - { rule: advice/debug-only-internet, line: 1 }
pass-in-release-too:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The release has a request of its own.
pass-removed-in-debug:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The debug manifest removes the request, and makes none.
pass-library:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The app that uses a library may request it.
pass-debug-manifest-itself:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The finding belongs to the main manifest.
warn-debug-of-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The module too requests it only for debugging.
  diagnostics:
    - { rule: advice/debug-only-internet, line: 1 }
