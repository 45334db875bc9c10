//! Finds names that only one app on a device can have, in a library that any app may use.

use super::gradle::Key;
use super::module::SourceSet;
use super::rules::{LIBRARY_AUTHORITY, LIBRARY_PERMISSION};
use super::{AndroidProject, Kind};
use crate::diagnostic::{Findings, Message, quoted};
use crate::schema::xml::View;

pub fn check(project: &AndroidProject, own: &SourceSet, manifest: View, findings: &mut Findings) {
    if project.settings.kind != Some(Kind::Library) {
        return;
    }
    let providers = manifest
        .children("application")
        .flat_map(|it| it.children("provider"));
    let authorities =
        providers.map(|it| (it, "android:authorities", &LIBRARY_AUTHORITY, "authority"));
    let permissions = manifest
        .children("permission")
        .map(|it| (it, "android:name", &LIBRARY_PERMISSION, "permission"));
    for (element, attribute, rule, what) in authorities
        .chain(permissions)
        .filter(|it| !it.0.is_partial())
    {
        // Read as written, since a list may have a placeholder in one name and not in another.
        let Some(written) = element.attribute(attribute) else {
            continue;
        };
        let is_fixed = |name: &&str| {
            !name.is_empty()
                && !name.contains(['{', '@', '?', '%'])
                && !is_part_of_app(project, own, name)
        };
        let Some(name) = written.value.text.split(';').find(is_fixed) else {
            continue;
        };
        findings.report(rule, written.value.span, || {
            let message = Message::new(format!(
                "every app with this library declares the {what} {}, so only one can be installed",
                quoted(name)
            ));
            let message = message.help("start the name with `${applicationId}`");
            let declared = own.module.android.kind_place.iter();
            declared.fold(message, |message, it| {
                project
                    .location
                    .show(message, it, "this makes the module a library")
            })
        });
    }
}

/// Whether a library is just a module of one app, and so may use that app's names.
fn is_part_of_app(project: &AndroidProject, own: &SourceSet, name: &str) -> bool {
    let repository = &project.location.repository;
    let is_published = own
        .module
        .android
        .plugins
        .keys()
        .any(|it| it.contains("publish"));
    let is_named = own.users(repository).iter().any(|app| {
        let id = app
            .android
            .setting(Key::ApplicationId, "main")
            .map(|it| it.text.to_string());
        id.into_iter()
            .chain(app.package(repository))
            .any(|it| name.starts_with(&it))
    });
    is_named && !is_published
}
