warn-fixed:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The second app with this library cannot be installed.
  diagnostics:
    - { rule: project/library-authority, line: 3 }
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
