warn-fixed:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The second app with this library cannot be installed.
  diagnostics:
    - { rule: project/library-authority, line: 3 }
  report:
    diagnostics:
      - { column: 62, end_line: 3, end_column: 83, related: [{ path: ../../build.gradle.kts, line: 2 }] }
warn-published:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A published library is not only for the app beside it.
  diagnostics:
    - { rule: project/library-authority, line: 3 }
pass-placeholder:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Each app gets an authority of its own.
pass-part-of-one-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A module of one app may name that app.
pass-application:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: An app may fix its own authority.
pass-application-id:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A module of one app may use its application id.
warn-not-name-of-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The name is not that of the app which uses the library.
  diagnostics:
    - { rule: project/library-authority, line: 3 }
warn-second-in-list:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Each authority of a list belongs to one app.
  diagnostics:
    - { rule: project/library-authority, line: 3 }
pass-reference:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Each app may give the resource a value of its own.
pass-removed:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The element only removes another.
pass-of-tests:
  editions: [source]
  project: kit/src/androidTest/AndroidManifest.xml
  why: No app gets the manifest of a library's tests.
pass-filled-in-by-qt:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Qt replaces the mark before Gradle reads the file.
pass-dynamic-feature:
  editions: [source]
  project: camera/src/main/AndroidManifest.xml
  why: A feature belongs to one app, and may fix an authority.
