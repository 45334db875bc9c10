pass-stated:
  editions: [source, merged, compiled]
  why: Either value will do.
pass-target-30:
  editions: [source, merged, compiled]
  why: Up to API 30 a filter exports its component.
pass-target-unknown:
  editions: [source, merged, compiled]
  why: Without a target there is nothing to go by.
pass-no-filter:
  editions: [source, merged, compiled]
  why: A component without a filter is not exported.
pass-provider:
  editions: [source, merged, compiled]
  why: The filter of a provider does not export it.
pass-amended:
  editions: [source]
  why: The marker says that the component is declared elsewhere.
fail-target-31:
  editions: [source, merged, compiled]
  why: The device refuses each of the four kinds.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
    - { rule: android/missing-exported, line: 10 }
    - { rule: android/missing-exported, line: 15 }
    - { rule: android/missing-exported, line: 20 }
fail-minimum-31:
  editions: [source, merged, compiled]
  why: Without a target, the minimum is the target.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
fail-unprefixed:
  editions: [source, merged, compiled]
  why: The device does not see the attribute without its prefix, which is one mistake and not two.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
pass-completed-by-unity:
  editions: [source]
  why: Unity builds the final manifest from this one.
fail-target-in-catalog:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target stands in a version catalog.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-target-in-convention-plugin:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target stands in a plugin of the build.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-target-in-ext:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target is a property of the root project, with a fallback.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-target-of-using-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A library runs with the target of its app.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-target-in-doubt:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target depends on the environment.
pass-exported-in-main:
  editions: [source]
  project: app/src/full/AndroidManifest.xml
  why: The main manifest has the attribute, and the flavour adds a filter.
pass-exported-by-dependency:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A library declares its own activity, and the app adds a filter to it.
fail-ignored:
  editions: [source]
  why: A device refuses the package whatever lint is told.
  diagnostics:
    - { rule: android/missing-exported, line: 5 }
fail-dotnet-default-level:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: .NET 6 targets API 31 unless it is told otherwise.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-dotnet-named-level:
  editions: [source]
  project: Properties/AndroidManifest.xml
  why: The target framework names API 31.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-dotnet-named-level:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The level in the target framework outranks the default of the runtime.
fail-dotnet-platform-version:
  editions: [source]
  project: AndroidManifest.xml
  why: The property gives the level that the framework leaves out.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-dotnet-platform-version:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The property outranks the default of the runtime.
pass-dotnet-target-in-manifest:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: In .NET the manifest outranks the project.
pass-dotnet-unknown-runtime:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The default level of this runtime is not known.
fail-dotnet-one-of-several:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: Of the frameworks of a MAUI app, one is for Android.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-dotnet-two-projects:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: It is not known which of two projects builds the manifest.
fail-unity-settings:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: The player's settings have the target.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-unity-plugin:
  editions: [source]
  project: Assets/Kit/Kit.androidlib/AndroidManifest.xml
  why: A plugin's manifest is merged into the game, and so has its target.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-unity-automatic:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: An automatic target is the highest level that is installed.
pass-unity-own-template:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: The template has a target of its own, so that of the settings is not used.
fail-unity-stock-template:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: Unity fills in the mark of the template from the settings.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-qt-properties:
  editions: [source]
  project: AndroidManifest.xml
  why: Qt supplies the script, which takes the target from this property.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-qt-target-30:
  editions: [source]
  project: AndroidManifest.xml
  why: The target is Qt's property, and not the level to compile with.
fail-moved-manifest:
  editions: [source]
  project: app/AndroidManifest.xml
  why: The script says where the main manifest is.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-moved-three-folders-down:
  editions: [source]
  project: app/etc/android/main/AndroidManifest.xml
  why: A manifest is found up to three folders below its script.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-manifest-moved-away:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The build takes another file, so its target is not for this one.
pass-beside-the-script:
  editions: [source]
  project: app/AndroidManifest.xml
  why: Gradle does not take this file unless the script names it.
pass-in-no-source-set:
  editions: [source]
  project: app/samples/main/AndroidManifest.xml
  why: The file is in no source set, so the build does not use it.
pass-of-unit-tests:
  editions: [source]
  project: app/src/test/AndroidManifest.xml
  why: The manifest of unit tests is never installed.
fail-of-device-tests:
  editions: [source]
  project: app/src/androidTest/AndroidManifest.xml
  why: The tests that run on a device are installed as an app.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-device-tests-of-library:
  editions: [source]
  project: kit/src/androidTest/AndroidManifest.xml
  why: A library's tests run with its own target, and not with that of an app.
fail-target-of-unused-library:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A library that no app of the build uses is judged for its own target.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-highest-target-of-apps:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: A library is judged for the highest target among its apps.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-gradle-outranks-manifest:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Gradle's target replaces that of the manifest.
  diagnostics:
    - { rule: android/missing-exported, line: 4 }
fail-exported-only-in-debug:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The release does not get what the debug manifest has.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-exported-only-in-tests:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The app does not get what the manifest of its tests has.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-exported-in-unused-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The app does not depend on the module.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-other-class-exported:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: Only another activity has the attribute.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-replaced-by-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The app's element takes the place of the library's.
pass-removed-by-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The app keeps the library's element out of the merged manifest.
fail-foreign-without-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The module has no dependency that could declare the class.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-foreign-launcher:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A launcher is the app's own to declare.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-relative-with-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A relative name is of the module's own class.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-simple-name-with-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A name without a dot is of the module's own class.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-own-package-with-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The class is in the module's namespace.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-foreign-package-in-sources:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The module has the source of the class.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-dependency-of-module:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A module passes its dependencies on to the app.
pass-linked-by-flutter:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Flutter's plugin adds dependencies that no script names.
pass-linked-by-capacitor:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: Capacitor's plugins are dependencies from outside the tree.
pass-foreign-in-dotnet:
  editions: [source]
  project: AndroidManifest.xml
  why: A package of the project may declare the class.
