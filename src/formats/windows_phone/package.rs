//! Windows Phone's packages: `.xap`.

use crate::package::rules::MISSING_FILE;
use crate::package::write::{NewEntry, Plan};
use crate::package::{Archive, Container};
use crate::schema::packaging::{Location, NamedFile, Packaging, Root};
use crate::schema::xml::View;

/// Silverlight's own manifest, which lists the assemblies.
const ASSEMBLIES: &str = "AppManifest.xaml";
const NO_ASSEMBLIES: &str = r#"<Deployment xmlns="http://schemas.microsoft.com/client/2007/deployment">
  <Deployment.Parts />
</Deployment>
"#;

pub static PACKAGING: Packaging = Packaging {
    container: Container::Zip,
    extensions: &["xap"],
    encrypted: Some((
        b"PRE\x07",
        "the file is a XAP from the Windows Phone Store, encrypted with PlayReady",
    )),
    manifests,
    other_kind: |archive| {
        let kind = "a Silverlight application for the browser, with only an `AppManifest.xaml`";
        archive.has(ASSEMBLIES).then_some(kind)
    },
    rules: &[],
    shared_rules: &[&MISSING_FILE],
    check: |_, _| Ok(()),
    named_files,
    fold_path: Some(|path| path.replace('\\', "/").to_lowercase()),
    plan: |mut entries, _, stubs| {
        entries.insert(0, NewEntry::stored(ASSEMBLIES, NO_ASSEMBLIES));
        Plan::new(Container::Zip, entries).with_stubs(stubs)
    },
    mutations: &[],
};

/// A phone unpacks the archive, and its file system ignores letter case.
fn manifests(archive: &Archive) -> Vec<Location> {
    let wanted = super::DEFINITION.file_name;
    let found = Location::of(archive, wanted).or_else(|| {
        let (_, name) = archive
            .files()
            .find(|it| it.1.eq_ignore_ascii_case(wanted))?;
        Location::of(archive, &name)
    });
    Vec::from_iter(found)
}

/// A `NavigationPage` is left out: it is compiled into an assembly, and is not a file.
fn named_files(root: Root) -> Vec<NamedFile> {
    let mut files = Vec::new();
    if let Root::Xml(deployment) = root {
        add_files(deployment, &mut files);
    }
    files
}

fn add_files(view: View, files: &mut Vec<NamedFile>) {
    let mut add = |what, path: &str, span| {
        let path = path.trim_ascii().replace('\\', "/");
        // A path with a colon is a URI.
        if !path.contains(':') {
            files.extend(NamedFile::new(what, &[""], &path, span));
        }
    };
    let name = view.decl.name;
    if name == "IconPath" || name.ends_with("ImageURI") {
        let is_elsewhere = matches!(view.value("IsResource"), Some("true" | "1"));
        if let Some(path) = view.text().filter(|_| !is_elsewhere) {
            add("the image", &path, view.text_span());
        }
    }
    if let Some(path) = view.attribute("ImagePath") {
        add("the executable", &path.value.text, path.value.span);
    }
    if let Some(source) = view.attribute("Source").map(|it| &it.value) {
        let assembly = source.text.trim_ascii().trim_end_matches(".dll");
        add("the assembly", &format!("{assembly}.dll"), source.span);
    }
    view.all_children()
        .for_each(|child| add_files(child, files));
}
