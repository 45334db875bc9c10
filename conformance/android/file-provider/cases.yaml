pass-complete:
  editions: [source, merged, compiled]
  why: It has all that the class checks.
pass-subclass:
  editions: [source, merged, compiled]
  why: A subclass may hand its paths to the constructor.
pass-only-authorities:
  editions: [source]
  why: The main manifest may have the rest.
warn-no-paths:
  editions: [source, merged, compiled]
  why: The class throws when it finds no metadata.
  diagnostics:
    - { rule: android/file-provider, line: 4 }
warn-no-grants:
  editions: [source, merged, compiled]
  why: The class throws unless it may grant access.
  diagnostics:
    - { rule: android/file-provider, line: 4 }
warn-exported:
  editions: [source, merged, compiled]
  why: The class throws if it is exported.
  diagnostics:
    - { rule: android/file-provider, line: 4 }
pass-rest-in-main:
  editions: [source]
  project: app/src/full/AndroidManifest.xml
  why: The merger adds the paths and the grant from the main manifest.
