//! Checks `package` against the namespace and the version of Gradle's Android plugin.

use super::AndroidProject;
use super::gradle::Key;
use super::module::SourceSet;
use super::rules::{PACKAGE_ATTRIBUTE, PACKAGE_MISMATCH};
use crate::diagnostic::{Findings, Message, quoted};
use crate::schema::xml::View;

/// From this version on, the plugin takes the namespace only from the build.
const WITHOUT_PACKAGE: u32 = 8;

pub fn check(project: &AndroidProject, own: &SourceSet, manifest: View, findings: &mut Findings) {
    let module = &own.module;
    let Some(plugin) = module
        .plugin_version
        .as_ref()
        .filter(|_| !project.settings.is_rewritten)
    else {
        return;
    };
    let major: Option<u32> = plugin.text.split('.').next().and_then(|it| it.parse().ok());
    let (Some(written), Some(package)) = (manifest.attribute("package"), manifest.value("package"))
    else {
        return;
    };
    if major < Some(WITHOUT_PACKAGE) || module.android.kind.is_none() {
        return;
    }
    let with_sources = |message| {
        let message = module.namespace().into_iter().fold(message, |message, it| {
            project.show(message, it, "the namespace")
        });
        project.show(message, plugin, "the version of the plugin")
    };
    match module.namespace() {
        Some(namespace) if own.is_main() && *namespace.text != *package => {
            findings.report(&PACKAGE_MISMATCH, written.value.span, || {
                let (package, namespace) = (quoted(package), quoted(&namespace.text));
                let message = Message::new(format!("`package` is {package}, but the namespace is {namespace}"));
                with_sources(message.help("remove the attribute"))
            });
        }
        // A library that also supports older plugins needs both `package` and `namespace`.
        _ if module.android.serves_old_plugins => {}
        _ => findings.report(&PACKAGE_ATTRIBUTE, written.name.span, || {
            let help = if module.android.defaults.contains_key(&Key::Namespace) {
                "remove the attribute"
            } else {
                "remove the attribute, and set `namespace` in the `android` block of the build"
            };
            let message = format!("from version {WITHOUT_PACKAGE}, Gradle's Android plugin takes no namespace from `package`");
            with_sources(Message::new(message).help(help))
        }),
    }
}
