fail-other-namespace:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Plugin 8 stops with "Incorrect package".
  diagnostics:
    - { rule: project/package-mismatch, line: 1 }
  report:
    diagnostics:
      - { column: 79, end_line: 1, end_column: 95, related: [{ path: ../../build.gradle.kts, line: 6 }, { path: ../../build.gradle.kts, line: 2 }] }
pass-plugin-7:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Plugin 7 lets the namespace win.
pass-other-file-in-use:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The build takes another file for this source set.
fail-multiplatform:
  editions: [source]
  project: kit/src/androidMain/AndroidManifest.xml
  why: The main manifest of a multiplatform module is in `androidMain`.
  diagnostics:
    - { rule: project/package-mismatch, line: 1 }
