fail-library:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The app and its library disagree, and nothing says which wins.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
fail-overlay:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: A build type's manifest is merged with the main one by the same rules.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
fail-meta-data:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Entries of the same name are merged.
  diagnostics:
    - { rule: project/merge-conflict, line: 3 }
fail-same-relative-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Each manifest spells a class from its own namespace.
  diagnostics:
    - { rule: project/merge-conflict, line: 2 }
pass-replaced:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The marker says which value wins.
pass-same-class:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Both spellings name one class.
pass-no-dependency:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The app does not use the library.
pass-dependency-of-tests:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The manifest of a dependency of the tests is not merged into the app.
pass-combined:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The merger combines the values of `hasCode`.
