//! Tizen's packages: `.tpk`, `.rpk`, and the hybrid `.wgt` that has a native part.

use crate::package::Container;
use crate::package::rules::{MISSING_FILE, REQUIRED_ICON};
use crate::package::write::Plan;
use crate::schema::packaging::{Location, NamedFile, Packaging, Root};
use crate::schema::xml::View;

const SHARED: &str = "shared/res";

pub static PACKAGING: Packaging = Packaging {
    container: Container::Zip,
    extensions: &["tpk", "rpk", "wgt"],
    encrypted: None,
    manifests: |archive| Vec::from_iter(Location::of(archive, super::DEFINITION.file_name)),
    other_kind: |archive| {
        let kind = "a web widget, with only a `config.xml`";
        archive.has("config.xml").then_some(kind)
    },
    rules: &[],
    shared_rules: &[&MISSING_FILE, &REQUIRED_ICON],
    check: |_, _| Ok(()),
    named_files,
    fold_path: None,
    plan: |entries, _, stubs| Plan::new(Container::Zip, entries).with_stubs(stubs),
    mutations: &[],
};

fn named_files(root: Root) -> Vec<NamedFile> {
    let Root::Xml(manifest) = root else {
        return Vec::new();
    };
    let mut files = Vec::new();
    let applications = manifest.all_children();
    for application in applications.filter(|it| it.decl.name.ends_with("-application")) {
        // The installer makes the executable of a web application itself.
        if application.element.value("type") != Some("webapp") {
            files.extend(in_attribute("the executable", "bin", application, "exec"));
            add_images(application, &mut files);
        }
    }
    files
}

/// Adds the images of an application, and of its widgets and components.
fn add_images(parent: View, files: &mut Vec<NamedFile>) {
    let is_native = matches!(parent.element.value("type"), Some("capp" | "jsapp"));
    // With `dpi`, the icon that the installer takes first depends on the device's screen.
    let has_choice = parent
        .children("icon")
        .any(|it| it.attribute("dpi").is_some());
    for (at, icon) in parent.children("icon").enumerate() {
        let (name, span) = (icon.text().unwrap_or_default(), icon.text_span());
        let name = name.trim_ascii();
        let file = if is_native && at == 0 && !has_choice && name.contains('/') {
            let file = NamedFile::new("the icon", &[SHARED], name, span);
            let rule = &REQUIRED_ICON;
            file.map(|file| NamedFile { rule, ..file })
        } else {
            NamedFile::new("the icon", &[SHARED, "res/icons"], name, span)
        };
        files.extend(file);
    }
    for child in parent.all_children() {
        files.extend(in_attribute("the preview", SHARED, child, "preview"));
        files.extend(in_attribute("the splash screen", SHARED, child, "src"));
        // It is not known where the platform looks for an account provider's icons.
        if child.decl.name != "account" {
            add_images(child, files);
        }
    }
}

fn in_attribute(what: &'static str, folder: &str, view: View, name: &str) -> Option<NamedFile> {
    let value = &view.attribute(name)?.value;
    NamedFile::new(what, &[folder], &value.text, value.span)
}
