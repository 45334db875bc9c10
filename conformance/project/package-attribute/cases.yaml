warn-plugin-8:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Plugin 8 ignores the attribute, and says so.
  diagnostics:
    - { rule: project/package-attribute, line: 1 }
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
