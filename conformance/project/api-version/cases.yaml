warn-api-level:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 9 came with Tizen 6.5.
  diagnostics:
    - { rule: project/api-version, line: 1 }
warn-platform-version:
  editions: [current]
  project: tizen-manifest.xml
  why: This framework names the version of the platform.
  diagnostics:
    - { rule: project/api-version, line: 1 }
pass-api-level:
  editions: [current]
  project: tizen-manifest.xml
  why: API level 8 came with Tizen 6.0.
pass-no-version:
  editions: [current]
  project: tizen-manifest.xml
  why: The framework names no version.
