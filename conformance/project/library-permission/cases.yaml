warn-fixed:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The second app with this library cannot be installed.
  diagnostics:
    - { rule: project/library-permission, line: 2 }
  report:
    diagnostics:
      - { column: 31, end_line: 2, end_column: 51, related: [{ path: ../../build.gradle.kts, line: 2 }] }
pass-placeholder:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Each app gets a permission of its own.
pass-part-of-one-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A module of one app may name that app.
warn-name-of-other-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The app of that name does not use the library.
  diagnostics:
    - { rule: project/library-permission, line: 2 }
