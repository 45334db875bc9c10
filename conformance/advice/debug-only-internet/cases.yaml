warn-only-in-debug:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The release build has no network.
  diagnostics:
    - { rule: advice/debug-only-internet, line: 1 }
pass-in-main-too:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Every build has the permission.
pass-in-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module that the app uses requests it.
