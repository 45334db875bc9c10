//! Reads the project of a MAUI or .NET for Android app.

use std::sync::Arc;

use super::{Kind, Setting, Settings};
use crate::formats::msbuild::DotNetProject;
use crate::schema::xml::View;
use crate::surroundings::Location;

/// The API level of a target framework that names none.
const DEFAULT_LEVELS: [(&str, &str); 5] = [
    ("net6.0", "31"),
    ("net7.0", "33"),
    ("net8.0", "34"),
    ("net9.0", "35"),
    ("net10.0", "36"),
];

pub fn project(location: &Location) -> Option<Arc<DotNetProject>> {
    let folder = location.folder();
    let above = ["Platforms/Android", "Properties"]
        .iter()
        .find_map(|it| folder.strip_suffix(it));
    DotNetProject::at(
        &location.repository,
        above.unwrap_or(folder).trim_end_matches('/'),
    )
}

pub fn settings(location: &Location, manifest: View) -> Option<Settings> {
    let project = project(location)?;
    let framework = project.framework("android");
    let level =
        |(text, place): (&str, _)| Setting::at(text.split('.').next().unwrap_or(text), place);
    let compile = framework.and_then(|(name, place)| match name.split_once("-android")? {
        _ if project.may_be_set_for("TargetPlatformVersion", "android") => project
            .value_for("TargetPlatformVersion", "android")
            .map(level),
        (runtime, "") => Some(Setting::at(
            DEFAULT_LEVELS.iter().find(|it| it.0 == runtime)?.1,
            place,
        )),
        (_, version) => Some(level((version, place))),
    });
    // Unlike Gradle, .NET lets the manifest override the project.
    let stated = manifest
        .child("uses-sdk")
        .and_then(|it| it.attribute("android:targetSdkVersion"));
    let stated = stated.map(|it| Setting {
        text: it.value.text.as_ref().into(),
        places: Vec::new(),
    });
    let is_true = |name| {
        project
            .value(name)
            .is_some_and(|it| it.0.eq_ignore_ascii_case("true"))
    };
    let is_application = is_true("AndroidApplication")
        || project
            .value("OutputType")
            .is_some_and(|it| it.0.eq_ignore_ascii_case("exe"));
    Some(Settings {
        build_file: project.path.clone(),
        kind: is_application.then_some(Kind::Application),
        target: stated.or(compile.clone()),
        minimum: project
            .value_for("SupportedOSPlatformVersion", "android")
            .map(level),
        compile,
        target_framework: framework.map(|it| it.0.to_owned()),
        is_rewritten: true,
    })
}
