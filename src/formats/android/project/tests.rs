//! Tests that the readers of build files find the target, however a project states it.

use crate::fuzzing::project::report;
use crate::schema::project::{ProjectInfo, ProjectKind};

const MANIFEST: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"/>"#;
const MAIN: &str = "app/src/main/AndroidManifest.xml";

type Files<'f> = &'f [(&'f str, &'f str)];

fn project_of(manifest: &str, files: Files) -> ProjectInfo {
    let files = [(manifest, MANIFEST), ("settings.gradle", "include ':app'")]
        .into_iter()
        .chain(files.iter().copied());
    let text = String::from_iter(files.map(|(path, text)| format!("\n=== {path}\n{text}")));
    *report(text.as_bytes()).unwrap().project.unwrap()
}

/// The target read from a script with `before`, and then `setting` in its `defaultConfig`.
fn target(extension: &str, before: &str, setting: &str, files: Files) -> Option<u32> {
    let script = format!(
        "plugins {{ id(\"com.android.application\") }}\n{before}\nandroid {{\n defaultConfig {{\n{setting}\n}}\n}}"
    );
    let path = format!("app/build.{extension}");
    project_of(MAIN, &[&[(&*path, &*script)], files].concat()).target_sdk
}

fn groovy(before: &str, setting: &str, files: Files) -> Option<u32> {
    target("gradle", before, setting, files)
}

fn kotlin(before: &str, setting: &str, files: Files) -> Option<u32> {
    target("gradle.kts", before, setting, files)
}

#[test]
fn groovy_states_a_target_in_many_ways() {
    let files = &[
        (
            "build.gradle",
            "buildscript { ext { a = 34\n b = [sdk: 34] } }\napply from: 'c.gradle'",
        ),
        ("c.gradle", "def c = [:]\nc.sdk = 34\next.c = c"),
        ("gradle.properties", "# d=30\nd = 34"),
        (
            "gradle/libs.versions.toml",
            "[versions]\nandroid-target = \"34\"",
        ),
        (
            "buildSrc/src/main/java/x/E.java",
            "package x;\npublic class E { public static final int SDK = 34; }",
        ),
    ];
    for setting in [
        "targetSdkVersion 34",
        "targetSdk = 34 // 30",
        "/* targetSdk 30 */ targetSdkVersion(34)",
        "targetSdk 30; targetSdk 34",
        "targetSdk rootProject.ext.a",
        "targetSdk a",
        "targetSdk rootProject.b['sdk']",
        "targetSdk c.sdk",
        "targetSdk d as Integer",
        "targetSdk \"$d\".toInteger()",
        "targetSdk Integer.parseInt(findProperty('none') ?: '34')",
        "targetSdk project.hasProperty('a') ? rootProject.ext.a : 30",
        "targetSdk libs.versions.android.target.get().toInteger()",
        "targetSdk x.E.SDK",
        "targetSdk project.hasProperty('none') ? rootProject.ext.none : 34",
        "def given = findProperty('none')\n targetSdk given != null ? given : 34",
        "setProperty('targetSdk', 34)",
        "def level = { ->\n String targetSdk = ''\n if (targetSdk.isEmpty()) { targetSdk = '34' }\n targetSdk }\n targetSdk level()",
        "def pattern = ~/it's/\n targetSdk 34",
    ] {
        assert_eq!(groovy("", setting, files), Some(34), "{setting}");
    }
}

#[test]
fn kotlin_states_a_target_in_many_ways() {
    let files = &[
        (
            "build.gradle.kts",
            "extra[\"a\"] = 34\nval b by extra(34)\nextra.apply { set(\"c\", 34) }",
        ),
        ("gradle.properties", "d=34"),
        (
            "buildSrc/src/main/kotlin/E.kt",
            "object E { object Sdk { const val LATEST = 34; const val TARGET = Sdk.LATEST } }\nval Project.f: Int\n get() = property(\"d\").toString().toInt()",
        ),
    ];
    for (before, setting) in [
        ("", "targetSdk = rootProject.extra[\"a\"] as Int"),
        ("val b: Int by rootProject.extra", "targetSdk = b"),
        ("", "targetSdk = rootProject.extra.get(\"c\") as Int"),
        ("val d: String by project", "targetSdk = d.toInt()"),
        (
            "",
            "targetSdk = providers.gradleProperty(\"d\").get().toInt()",
        ),
        ("", "targetSdk = E.Sdk.TARGET"),
        ("import E.Sdk\nimport Sdk.None", "targetSdk = Sdk.TARGET"),
        ("", "targetSdk = f"),
        ("", "targetSdk { version = release(34) }"),
        ("android.compileSdk = 34", "targetSdk = compileSdk"),
        ("android { lint { targetSdk = 30 } }", "targetSdk = 34"),
    ] {
        assert_eq!(kotlin(before, setting, files), Some(34), "{setting}");
    }
}

#[test]
fn what_is_computed_conditional_or_in_doubt_is_unknown() {
    for (before, setting) in [
        ("", "targetSdk flutter.targetSdkVersion"),
        ("", "targetSdk 30 + 4"),
        ("", "targetSdk project.hasProperty('legacy') ? 28 : 34"),
        (
            "",
            "targetSdk 34\n if (findProperty('legacy') == 'true') targetSdk 28",
        ),
        ("def old = hasProperty('legacy')", "targetSdk old ? 28 : 34"),
        (
            "def old = findProperty('legacy')",
            "targetSdk old ? 28 : 34",
        ),
        (
            "def a = 30\nswitch (b) {\n case 'c': a = 34\n}",
            "targetSdk a",
        ),
        ("def a = [b: 30]\na.putAll(c)", "targetSdk a.b"),
        ("", "targetSdk Math.max(30, 34)"),
        ("", "targetSdk System.getenv('SDK') ?: 34"),
        ("", "targetSdk 30\n if (isNew()) { targetSdk 34 }"),
        ("", "targetSdk 30\n targetSdk += 4"),
        ("", "targetSdk 30\n targetSdkPreview 'Baklava'"),
        ("def a = 30\n[1].each { a = 34 }", "targetSdk a"),
        ("ext.a = 30\nif (isNew()) ext.a = 34", "targetSdk a"),
        (
            "def a() { if (isNew()) return 34\n return 30 }",
            "targetSdk a()",
        ),
        ("def a() { a() }", "targetSdk a()"),
        (
            "apply from: 'missing.gradle'",
            "targetSdk findProperty('a') ?: 34",
        ),
        (
            "afterEvaluate { if (isNew()) android.defaultConfig.targetSdk = 34 }",
            "targetSdk 30",
        ),
        ("", "println 'targetSdk 34'"),
    ] {
        assert_eq!(groovy(before, setting, &[]), None, "{before} {setting}");
    }
    let for_some = [(
        "build.gradle",
        "subprojects.findAll { isNew(it) }.each { it.android.defaultConfig.targetSdk = 34 }",
    )];
    assert_eq!(groovy("", "targetSdk 30", &for_some), None);
}

#[test]
fn a_source_set_settles_which_flavour_counts() {
    let script = "apply plugin: 'com.android.application'\nandroid { defaultConfig { targetSdk 34 }\n productFlavors { store {}\n legacy { targetSdk 28 } } }";
    let of = |set| {
        project_of(
            &format!("app/src/{set}/AndroidManifest.xml"),
            &[("app/build.gradle", script)],
        )
        .target_sdk
    };
    assert_eq!(
        ["main", "debug", "store", "legacy"].map(of),
        [None, None, Some(34), Some(28)]
    );
}

#[test]
fn a_plugin_of_an_included_build_is_followed() {
    let project = project_of(
        MAIN,
        &[
            (
                "settings.gradle",
                "pluginManagement { includeBuild('logic') }\ninclude ':app'",
            ),
            (
                "app/build.gradle.kts",
                "plugins { alias(libs.plugins.notes.app) }",
            ),
            (
                "gradle/libs.versions.toml",
                "[versions]\nsdk = \"35\"\n[plugins]\nnotes-app = { id = \"notes.app\" }",
            ),
            (
                "logic/build.gradle.kts",
                "gradlePlugin { plugins { register(\"a\") { id = \"notes.app\"\n implementationClass = \"x.App\" } } }",
            ),
            (
                "logic/src/main/kotlin/App.kt",
                r#"class App : Plugin<Project> {
            override fun apply(target: Project) = with(target) {
                pluginManager.apply("com.android.application")
                extensions.configure<ApplicationExtension> {
                    defaultConfig.targetSdk = libs.findVersion("sdk").get().toString().toInt()
                }
            }
        }"#,
            ),
        ],
    );
    assert_eq!(
        (project.kind, project.target_sdk),
        (Some(ProjectKind::Application), Some(35))
    );
}

#[test]
fn the_root_may_configure_the_projects_that_have_a_plugin() {
    let root = "subprojects {\n plugins.withId('com.android.application') { android.defaultConfig.targetSdk = 34 }\n plugins.withId('com.android.library') { android.defaultConfig.targetSdk = 30 }\n}";
    assert_eq!(groovy("", "", &[("build.gradle", root)]), Some(34));
}

#[test]
fn expo_and_cordova_hand_their_levels_to_gradle() {
    let expo = ("build.gradle", "apply plugin: 'expo-root-project'");
    let setting = "targetSdkVersion rootProject.ext.targetSdkVersion";
    assert_eq!(groovy("", setting, &[expo]), None);
    assert_eq!(
        groovy(
            "",
            setting,
            &[expo, ("gradle.properties", "android.targetSdkVersion=35")]
        ),
        Some(35)
    );
    let older = [
        (
            "settings.gradle",
            "apply from: new File(['node'].execute().text, 'link.gradle')
include ':app'",
        ),
        (
            "build.gradle",
            "ext.targetSdkVersion = Integer.parseInt(findProperty('android.targetSdkVersion') ?: '34')",
        ),
    ];
    assert_eq!(groovy("", setting, &older), Some(34));
    let cordova = ("cdv-gradle-config.json", r#"{"SDK_VERSION": 35}"#);
    let setting = "targetSdkVersion cordovaConfig.SDK_VERSION";
    assert_eq!(groovy("", setting, &[cordova]), Some(35));
    assert_eq!(
        groovy(
            "",
            setting,
            &[cordova, ("gradle.properties", "cdvSdkVersion=33")]
        ),
        Some(33)
    );
}

#[test]
fn the_export_preset_of_godot_outranks_its_default() {
    let script = "apply plugin: 'com.android.application'\next.versions = [targetSdk: 34]\n\
        android.defaultConfig.targetSdk = findProperty('export_version_target_sdk') ?: versions.targetSdk";
    let of = |presets: Files| {
        let files = [
            &[
                ("android/build/build.gradle", script),
                ("project.godot", ""),
            ],
            presets,
        ]
        .concat();
        project_of("android/build/AndroidManifest.xml", &files).target_sdk
    };
    assert_eq!(of(&[("export_presets.cfg", "name=\"Android\"")]), Some(34));
    assert_eq!(
        of(&[("export_presets.cfg", "gradle_build/target_sdk=\"35\"")]),
        Some(35)
    );
    assert_eq!(of(&[]), None);
}

#[test]
fn qt_dotnet_and_unity_have_files_of_their_own() {
    let qt = project_of(
        "qt/AndroidManifest.xml",
        &[("qt/gradle.properties", "qtTargetSdkVersion=35")],
    );
    assert_eq!(qt.target_sdk, Some(35));
    let maui = |frameworks: &str| {
        let project = format!(
            "<Project><PropertyGroup><Net>net9.0</Net><TargetFrameworks>{frameworks}</TargetFrameworks></PropertyGroup></Project>"
        );
        project_of(
            "Platforms/Android/AndroidManifest.xml",
            &[("A.csproj", &project)],
        )
        .target_sdk
    };
    let frameworks = [
        "$(Net)-ios;$(Net)-android",
        "net8.0-android33.0",
        "$(Other)-android",
        "net8.0-android;net9.0-android",
    ];
    assert_eq!(frameworks.map(maui), [Some(35), Some(33), None, None]);
    let unity = |level: u32| {
        let settings = format!("PlayerSettings:\n  AndroidTargetSdkVersion: {level}\n");
        project_of(
            "Assets/Plugins/Android/AndroidManifest.xml",
            &[("ProjectSettings/ProjectSettings.asset", &settings)],
        )
        .target_sdk
    };
    assert_eq!([34, 0].map(unity), [Some(34), None]);
}

#[test]
fn a_script_beyond_our_reading_makes_its_values_unknown() {
    let calls =
        String::from_iter((0..60).map(|n| format!("def f{n}() {{ f{0}(); f{0}() }}\n", n + 1)))
            + "f0()";
    for script in [
        "\0\u{1}".to_owned(),
        "android {".to_owned(),
        "apply from: 'other.gradle'".to_owned(),
        "// filler\n".repeat(110_000),
        "(".repeat(5000) + &")".repeat(5000),
        "!".repeat(5000) + "a",
        "a".to_owned() + &".b".repeat(5000),
        "if (a) b else ".repeat(5000) + "c",
        calls,
    ] {
        let app = "android.defaultConfig.targetSdk = 34\napply from: 'other.gradle'";
        let of = |other| {
            project_of(
                MAIN,
                &[("app/build.gradle", app), ("app/other.gradle", other)],
            )
            .target_sdk
        };
        assert_eq!((of(""), of(&script)), (Some(34), None), "{script:.40}");
    }
}
