warn-plugin-8:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Plugin 8 ignores the attribute, and says so.
  diagnostics:
    - { rule: project/package-attribute, line: 1 }
  report:
    diagnostics:
      - { column: 70, end_line: 1, end_column: 77, related: [{ path: ../../build.gradle.kts, line: 6 }, { path: ../../build.gradle.kts, line: 2 }] }
warn-without-namespace:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Plugin 8 takes the namespace only from the build.
  diagnostics:
    - { rule: project/package-attribute, line: 1 }
pass-plugin-7:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Plugin 7 still takes the namespace from the manifest.
pass-for-older-plugins-too:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A library that also serves plugins without `namespace` needs the attribute.
pass-of-qt:
  editions: [source]
  project: AndroidManifest.xml
  why: Qt's tools read the package from the manifest.
  report:
    project:
      kind: application
      namespace: null
      plugin_version: "8.6.0"
      source_set: main
      build_file: build.gradle
warn-multiplatform:
  editions: [source]
  project: kit/src/androidMain/AndroidManifest.xml
  why: A multiplatform module is built by the same plugin.
  diagnostics:
    - { rule: project/package-attribute, line: 1 }
warn-in-overlay:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The plugin ignores the attribute in a build type's manifest too.
  diagnostics:
    - { rule: project/package-attribute, line: 1 }
pass-not-android:
  editions: [source]
  project: docs/src/main/AndroidManifest.xml
  why: The build's Android plugin is not applied to this module.
warn-plugin-9:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Later plugins ignore the attribute too.
  diagnostics:
    - { rule: project/package-attribute, line: 1 }
  report:
    project: { plugin_version: "9.0.0" }
pass-plugin-unknown:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The tree does not say which version of the plugin builds the module.
  report:
    project: { plugin_version: null }
warn-other-package-in-tests:
  editions: [source]
  project: app/src/androidTest/AndroidManifest.xml
  why: Only the main manifest is held to the namespace, and the attribute is ignored in that of the tests too.
  diagnostics:
    - { rule: project/package-attribute, line: 1 }
pass-of-qt-5:
  editions: [source]
  project: AndroidManifest.xml
  why: Qt 5's tools read the package from the manifest too.
  report:
    project: { plugin_version: "8.6.0" }
pass-of-cordova:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Cordova's tools write the attribute themselves.
  report:
    project: { plugin_version: "8.6.0" }
