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
  report:
    skipped_rules: []
    diagnostics:
      - { related: [{ path: ../../build.gradle.kts, line: 8 }, { path: ../../../gradle/libs.versions.toml, line: 2 }] }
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
  report:
    project:
      kind: library
      target_sdk: null
      min_sdk: null
      compile_sdk: null
      namespace: org.example.kit
      plugin_version: "8.7.0"
      source_set: main
      target_framework: null
      build_file: ../../build.gradle.kts
    diagnostics:
      - { related: [{ path: ../../../app/build.gradle.kts, line: 8 }] }
pass-target-in-doubt:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The target depends on the environment.
  report:
    project: { kind: application, target_sdk: null }
    skipped_rules: [android/missing-exported]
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
  report:
    project: { target_sdk: 31, compile_sdk: 31, target_framework: net6.0-android, build_file: ../../Notes.csproj }
    diagnostics:
      - { related: [{ path: ../../Notes.csproj, line: 3 }] }
fail-dotnet-named-level:
  editions: [source]
  project: Properties/AndroidManifest.xml
  why: The target framework names API 31.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { target_sdk: 31, target_framework: net6.0-android31.0, build_file: ../Notes.csproj }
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
  report:
    project: { target_sdk: 32, compile_sdk: 32, build_file: Notes.fsproj }
    diagnostics:
      - { related: [{ path: Notes.fsproj, line: 4 }] }
pass-dotnet-platform-version:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The property outranks the default of the runtime.
pass-dotnet-target-in-manifest:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: In .NET the manifest outranks the project.
  report:
    project: { target_sdk: 30, compile_sdk: 34 }
    skipped_rules: []
pass-dotnet-unknown-runtime:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The default level of this runtime is not known.
  report:
    project: { target_sdk: null, compile_sdk: null, target_framework: net99.0-android }
    skipped_rules: [android/missing-exported]
fail-dotnet-one-of-several:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: Of the frameworks of a MAUI app, one is for Android.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { target_sdk: 35, target_framework: net9.0-android }
pass-dotnet-two-projects:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: It is not known which of two projects builds the manifest.
  report:
    project: null
    skipped_rules: [android/missing-exported]
fail-unity-settings:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: The player's settings have the target.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project:
      kind: application
      target_sdk: 31
      min_sdk: 23
      compile_sdk: null
      namespace: null
      plugin_version: null
      source_set: null
      target_framework: null
      build_file: ../../../ProjectSettings/ProjectSettings.asset
    diagnostics:
      - { related: [{ path: ../../../ProjectSettings/ProjectSettings.asset, line: 3 }] }
fail-unity-plugin:
  editions: [source]
  project: Assets/Kit/Kit.androidlib/AndroidManifest.xml
  why: A plugin's manifest is merged into the game, and so has its target.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { kind: library, build_file: ../../../ProjectSettings/ProjectSettings.asset }
pass-unity-automatic:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: An automatic target is the highest level that is installed.
  report:
    project: { target_sdk: null, min_sdk: 23 }
    skipped_rules: [android/missing-exported]
pass-unity-own-template:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: The template has a target of its own, so that of the settings is not used.
  report:
    project: { target_sdk: null, min_sdk: 23 }
    skipped_rules: [android/missing-exported]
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
  report:
    diagnostics:
      - { related: [{ path: gradle.properties, line: 1 }] }
pass-qt-target-30:
  editions: [source]
  project: AndroidManifest.xml
  why: The target is Qt's property, and not the level to compile with.
  report:
    project: { target_sdk: 30, min_sdk: null, compile_sdk: 35 }
    skipped_rules: []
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
  report:
    project: { source_set: main, build_file: ../../../build.gradle.kts }
pass-manifest-moved-away:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The build takes another file, so its target is not for this one.
pass-beside-the-script:
  editions: [source]
  project: app/AndroidManifest.xml
  why: Gradle does not take this file unless the script names it.
  report:
    project: { kind: application, build_file: build.gradle.kts }
    skipped_rules: [android/missing-exported]
pass-in-no-source-set:
  editions: [source]
  project: app/samples/main/AndroidManifest.xml
  why: The file is in no source set, so the build does not use it.
  report:
    project: null
    skipped_rules: [android/missing-exported]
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
  report:
    project: { source_set: androidTest }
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
  report:
    diagnostics:
      - { related: [{ path: ../../../tv/build.gradle.kts, line: 8 }] }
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
pass-skipped-once:
  editions: [source]
  why: Without a target the rule is skipped, and it is named once for both activities.
  report:
    project: null
    skipped_rules: [android/missing-exported]
pass-nothing-to-skip:
  editions: [source]
  why: No target would give a finding, so the rule is not named as skipped.
  report:
    skipped_rules: []
fail-every-level-in-script:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The script has three levels, and each finding rests on the target.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
    - { rule: android/missing-exported, line: 8 }
  report:
    project:
      kind: application
      target_sdk: 34
      min_sdk: 24
      compile_sdk: 35
      namespace: org.example.notes
      plugin_version: "8.7.0"
      source_set: main
      target_framework: null
      build_file: ../../build.gradle.kts
    diagnostics:
      - { related: [{ path: ../../build.gradle.kts, line: 9 }] }
      - { related: [{ path: ../../build.gradle.kts, line: 9 }] }
fail-target-only-in-manifest:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The script sets no target, so that of the manifest counts.
  diagnostics:
    - { rule: android/missing-exported, line: 4 }
  report:
    project: { target_sdk: null }
    diagnostics:
      - { related: [] }
pass-merged-in-project:
  editions: [merged]
  project: app/src/main/AndroidManifest.xml
  why: A merged manifest has no project, so the target of the script is not for it.
  report:
    project: null
fail-dynamic-feature:
  editions: [source]
  project: camera/src/main/AndroidManifest.xml
  why: A feature is installed like its app, but is itself neither an app nor a library.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project:
      kind: null
      target_sdk: 33
      min_sdk: 26
      compile_sdk: 34
      namespace: org.example.camera
      plugin_version: "8.7.0"
      source_set: main
      target_framework: null
      build_file: ../../build.gradle.kts
fail-multiplatform-library:
  editions: [source]
  project: kit/src/androidMain/AndroidManifest.xml
  why: A multiplatform library runs with the target of its app, and keeps its own levels.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project:
      kind: library
      target_sdk: null
      min_sdk: 21
      compile_sdk: 34
      namespace: org.example.kit
      plugin_version: "8.7.0"
      source_set: androidMain
      target_framework: null
      build_file: ../../build.gradle.kts
pass-library-above-its-app:
  editions: [source]
  project: kit/src/main/AndroidManifest.xml
  why: The target of the app counts, although that of the library is higher.
  report:
    project: { kind: library, target_sdk: 34 }
    skipped_rules: []
fail-device-tests-of-debug:
  editions: [source]
  project: app/src/androidTestDebug/AndroidManifest.xml
  why: The device tests of one build type are installed too.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-multiplatform-unit-tests:
  editions: [source]
  project: kit/src/androidUnitTest/AndroidManifest.xml
  why: The unit tests of a multiplatform module are never installed.
pass-other-file-name:
  editions: [source]
  project: app/src/main/AndroidManifest-old.xml
  why: Gradle takes only `AndroidManifest.xml` from a source set.
  report:
    skipped_rules: [android/missing-exported]
pass-moved-four-folders-down:
  editions: [source]
  project: app/etc/os/android/main/AndroidManifest.xml
  why: A script is not looked for more than three folders above a manifest.
  report:
    project: null
    skipped_rules: [android/missing-exported]
pass-beside-other-script:
  editions: [source]
  project: docs/AndroidManifest.xml
  why: The script beside the file builds nothing for Android.
  report:
    project: null
fail-absent-from-main-too:
  editions: [source]
  project: app/src/debug/AndroidManifest.xml
  why: The main manifest declares the activity, but does not have the attribute either.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
fail-application-id-with-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A class under the application id is not that of another vendor.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
pass-longer-package-with-dependencies:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: A package that only starts like the namespace may be that of a dependency.
  report:
    skipped_rules: []
pass-linked-by-react-native:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: React Native's plugin adds dependencies that no script names.
  report:
    project: { target_sdk: 35 }
pass-dependencies-in-missing-script:
  editions: [source]
  project: app/src/main/AndroidManifest.xml
  why: The script that cannot be read may add the dependency that declares the class.
  report:
    project: { target_sdk: 35 }
fail-dotnet-application:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: .NET 7 targets API 33, whatever the minimum of the app.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project:
      kind: application
      target_sdk: 33
      min_sdk: 21
      compile_sdk: 33
      namespace: null
      plugin_version: null
      source_set: null
      target_framework: net7.0-android
      build_file: ../../Notes.csproj
fail-dotnet-android-application:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: .NET 10 targets API 36, and Xamarin's property makes the project an app.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { kind: application, target_sdk: 36, min_sdk: null }
fail-dotnet-kind-in-doubt:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The target is known even where the tree does not decide what the project builds.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { kind: null, target_sdk: 34 }
fail-dotnet-minimum-of-each-platform:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: A MAUI app has a minimum for each platform, and that of Android is no target.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { target_sdk: 34, min_sdk: 24 }
fail-dotnet-minimum-of-other-platforms:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The later minimum is for every platform but Android.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 23 }
fail-dotnet-minimum-overridden:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The minimum for Android replaces the general one before it.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 26 }
fail-dotnet-minimum-unknown:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The target is known even where the minimum comes from outside the tree.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { target_sdk: 34, min_sdk: null }
fail-dotnet-minimum-in-choice:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The other branch of the choice is not for Android.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 25 }
fail-dotnet-long-condition:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: A condition of 1,000 characters holds like a short one.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 28 }
fail-dotnet-target-in-manifest:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The finding rests on the target of the manifest, and on no line of the project.
  diagnostics:
    - { rule: android/missing-exported, line: 4 }
  report:
    project: { target_sdk: 31, compile_sdk: 30 }
    diagnostics:
      - { related: [] }
pass-dotnet-platform-version-in-doubt:
  editions: [source]
  project: Platforms/Android/AndroidManifest.xml
  why: The property may replace the default level of the runtime.
  report:
    project: { target_sdk: null }
    skipped_rules: [android/missing-exported]
fail-unity-in-folder:
  editions: [source]
  project: game/Assets/Plugins/Android/AndroidManifest.xml
  why: The settings are beside `Assets`, wherever the game is in its repository.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { kind: application, target_sdk: 34, build_file: ../../../ProjectSettings/ProjectSettings.asset }
fail-unity-inner-assets:
  editions: [source]
  project: Assets/Kit/Assets/Android/AndroidManifest.xml
  why: A plugin may have a folder `Assets` of its own, with no settings beside it.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { kind: library, build_file: ../../../../ProjectSettings/ProjectSettings.asset }
pass-unity-outside-assets:
  editions: [source]
  project: OldAssets/Plugins/Android/AndroidManifest.xml
  why: Unity takes no manifest from another folder beside `Assets`.
  report:
    project: null
fail-unity-own-minimum:
  editions: [source]
  project: Assets/Plugins/Android/AndroidManifest.xml
  why: The template has its own minimum, and leaves the target to the settings.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { target_sdk: 34, min_sdk: null }
fail-qt-every-level:
  editions: [source]
  project: android/AndroidManifest.xml
  why: Each of Qt's three levels has a property.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project:
      kind: application
      target_sdk: 34
      min_sdk: 28
      compile_sdk: 35
      namespace: null
      plugin_version: null
      source_set: null
      target_framework: null
      build_file: gradle.properties
    diagnostics:
      - { related: [{ path: gradle.properties, line: 3 }] }
pass-properties-without-qt:
  editions: [source]
  project: AndroidManifest.xml
  why: Properties that have no target of Qt's are no build.
  report:
    project: null
    skipped_rules: [android/missing-exported]
fail-dotnet-minimum-unless-ios:
  editions: [source]
  project: AndroidManifest.xml
  why: The later minimum is for every platform but iOS, and so for Android.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 26 }
fail-dotnet-minimum-in-doubt:
  editions: [source]
  project: AndroidManifest.xml
  why: A property that the project does not set decides between two minimums.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-by-host:
  editions: [source]
  project: AndroidManifest.xml
  why: The system that runs the build decides between two minimums.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-of-two-others:
  editions: [source]
  project: AndroidManifest.xml
  why: The later minimum is for iOS or Windows.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 21 }
fail-dotnet-minimum-of-either:
  editions: [source]
  project: AndroidManifest.xml
  why: The later minimum is for Android, whatever the other test says.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 26 }
fail-dotnet-minimum-of-other-or-doubt:
  editions: [source]
  project: AndroidManifest.xml
  why: The later minimum is for iOS, and perhaps for all.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-of-some-builds:
  editions: [source]
  project: AndroidManifest.xml
  why: The later minimum is for only some builds for Android.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-of-some-other-builds:
  editions: [source]
  project: AndroidManifest.xml
  why: The later minimum is for some builds for iOS.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 21 }
fail-dotnet-minimum-of-negated-group:
  editions: [source]
  project: AndroidManifest.xml
  why: A negated group of tests is left undecided.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-of-negated-test:
  editions: [source]
  project: AndroidManifest.xml
  why: The later minimum is for all but Android.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 21 }
fail-dotnet-minimum-of-mixed-tests:
  editions: [source]
  project: AndroidManifest.xml
  why: A mix of operators with an open test is left undecided.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-otherwise:
  editions: [source]
  project: AndroidManifest.xml
  why: Android takes the branch for all but iOS.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 26 }
fail-dotnet-minimum-otherwise-in-doubt:
  editions: [source]
  project: AndroidManifest.xml
  why: A property that the project does not set may take the second branch.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-otherwise-after-two-tests:
  editions: [source]
  project: AndroidManifest.xml
  why: A property that the project does not set may take the first branch.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: null }
fail-dotnet-minimum-in-group:
  editions: [source]
  project: AndroidManifest.xml
  why: The group is for iOS, whatever the condition inside it says.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { min_sdk: 21 }
fail-dotnet-platform-version-first:
  editions: [source]
  project: AndroidManifest.xml
  why: The SDK takes the level from the framework only where the property is empty.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { target_sdk: 34 }
fail-dotnet-platform-version-of-windows:
  editions: [source]
  project: AndroidManifest.xml
  why: The property is for Windows, so Android has the framework's level.
  diagnostics:
    - { rule: android/missing-exported, line: 3 }
  report:
    project: { target_sdk: 33 }
