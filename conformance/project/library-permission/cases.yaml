warn-fixed:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The second app with this library cannot be installed.
  diagnostics:
    - { rule: project/library-permission, line: 2 }
pass-placeholder:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: Each app gets a permission of its own.
