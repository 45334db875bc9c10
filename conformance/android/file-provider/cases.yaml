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
warn-paths-as-value:
  editions: [source]
  why: The class loads the paths as XML, which needs `android:resource`.
  diagnostics:
    - { rule: android/file-provider, line: 4 }
warn-grants-false:
  editions: [source]
  why: The class throws unless it may grant access.
  diagnostics:
    - { rule: android/file-provider, line: 4 }
pass-grants-by-path:
  editions: [source]
  why: An element that grants one path turns granting on.
pass-amended:
  editions: [source]
  why: The marker shows that another file may have the rest.
pass-paths-in-main:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The main manifest has the paths.
pass-grants-in-main:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The main manifest grants access.
pass-value-beside-resource:
  editions: [source, merged]
  why: A device takes the resource of an entry that has a value too.
warn-only-closed:
  editions: [source, merged, compiled]
  why: The provider is not exported, but has neither paths nor grants.
  diagnostics:
    - { rule: android/file-provider, line: 4 }
warn-support-library:
  editions: [source, merged, compiled]
  why: The older class needs its paths as well.
  diagnostics:
    - { rule: android/file-provider, line: 4 }
