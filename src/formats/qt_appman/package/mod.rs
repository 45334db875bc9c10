//! Qt's packages: `.ampkg`, which was `.appkg` before 6.7.

mod digest;
mod metadata;
mod order;
mod rules;

use super::detect::FILE_NAME;
use super::rules::ORIGINAL;
use crate::package::rules::{MISSING_FILE, REQUIRED_ICON};
use crate::package::write::{Edit, EntryQuirk, NewEntry, Plan};
use crate::package::{Archive, Container, Result};
use crate::schema::packaging::{Location, NamedFile, Packaging, Packed, Root};
use crate::schema::yaml::DATA;
use crate::syntax::yaml::Node;

const HEADER: &str = "--PACKAGE-HEADER--";
/// Each footer starts with this name.
const FOOTER: &str = "--PACKAGE-FOOTER--";
/// The icon that release 5.11 requires, whatever the manifest says.
const OLD_ICON: &str = "icon.png";

pub static PACKAGING: Packaging = Packaging {
    container: Container::Tar,
    extensions: &["ampkg", "appkg"],
    encrypted: None,
    manifests,
    other_kind: |_| None,
    rules: rules::ALL,
    shared_rules: &[&MISSING_FILE, &REQUIRED_ICON],
    check,
    named_files,
    fold_path: None,
    plan,
    mutations: &[
        (&rules::HEADER, |plan| {
            replace(plan, HEADER, "-header", "-head")
        }),
        (&rules::HEADER, |plan| {
            replace(plan, HEADER, "Id: \"", "Id: \"x")
        }),
        (&rules::HEADER, |plan| {
            replace(plan, HEADER, "diskSpaceUsed", "size")
        }),
        (&rules::ORDER, |_| Edit::Move {
            name: FILE_NAME.into(),
            before: HEADER.into(),
        }),
        (&rules::ORDER, |_| Edit::Add("late.txt".into())),
        (&rules::ORDER, |_| Edit::Remove(FOOTER.into())),
        (&rules::DIGEST, |plan| {
            replace(plan, FOOTER, digest::MARK, &"a".repeat(64))
        }),
        (&rules::FORBIDDEN_ENTRY, |plan| Edit::Entry {
            name: icon_of(plan),
            has: EntryQuirk::Link,
        }),
        (&REQUIRED_ICON, |plan| Edit::Pad {
            name: icon_of(plan),
            size: order::MAX_ICON_BYTES as usize + 1,
        }),
    ],
};

/// Also finds `./info.yaml`, which `tar -C folder .` writes, so that a rule can report it.
fn manifests(archive: &Archive) -> Vec<Location> {
    let found = Location::of(archive, FILE_NAME).or_else(|| Location::of(archive, "./info.yaml"));
    Vec::from_iter(found)
}

fn check(archive: &Archive, manifest: &Packed) -> Result<()> {
    order::check_entries(archive)?;
    let valid = manifest.root.filter(|_| manifest.is_valid).and_then(data);
    let is_old = ORIGINAL.contains(&manifest.edition);
    let header = metadata::read_header(archive, is_old, valid.and_then(|it| text(it, "id")))?;
    if let Some(data) = valid {
        order::check_start(archive, text(data, "icon"), is_old, header.version)?;
    }
    digest::check(archive, &header)
}

fn data(root: Root<'_>) -> Option<&Node<'_>> {
    match root {
        Root::Yaml(documents) => Some(&documents.get(DATA)?.root),
        Root::Xml(_) => None,
    }
}

fn text<'t>(map: &'t Node, key: &str) -> Option<&'t str> {
    Some(&*map.get(key)?.as_scalar()?.text).filter(|it| !it.is_empty())
}

fn named_files(root: Root) -> Vec<NamedFile> {
    let Some(data) = data(root) else {
        return Vec::new();
    };
    let file = |what, map: &Node, key| {
        // A name with a colon is a Qt resource or a URL.
        let name = text(map, key).filter(|it| !it.contains(':'))?;
        NamedFile::new(what, &[""], name, map.get(key)?.span)
    };
    let items = |key| data.get(key).map_or(&[][..], Node::items);
    let applications = items("applications").iter().chain([data]);
    let mut files = Vec::from_iter(file("the icon", data, "icon"));
    files.extend(applications.filter_map(|it| file("the code", it, "code")));
    files.extend((items("intents").iter()).filter_map(|it| file("the icon", it, "icon")));
    files
}

fn plan(mut entries: Vec<NewEntry>, packed: &Packed, stubs: &[&str]) -> Option<Plan> {
    let data = packed.root.and_then(data);
    let is_old = ORIGINAL.contains(&packed.edition);
    let named_icon = data.and_then(|it| text(it, "icon"));
    let icon = named_icon.filter(|_| !is_old).unwrap_or(OLD_ICON);
    let is_reserved = stubs
        .iter()
        .chain([&icon])
        .any(|path| path.starts_with("--"));
    // An icon in a folder cannot both come second and follow its folder.
    if is_reserved || icon.contains('/') || [".", "..", FILE_NAME].contains(&icon) {
        return None;
    }
    let header = metadata::header(is_old, data.and_then(|it| text(it, "id")));
    entries.insert(0, NewEntry::stored(HEADER, header));
    let mut plan = Plan::new(Container::Tar, entries)
        .with_stubs(&[icon])?
        .with_stubs(stubs)?;
    plan.entries
        .push(NewEntry::stored(FOOTER, metadata::footer(is_old)));
    plan.seal = digest::seal;
    Some(plan)
}

/// Changes the first `from` in the header or the footer.
fn replace(plan: &Plan, name: &str, from: &str, to: &str) -> Edit {
    let entry = plan.entries.iter().find(|entry| entry.name == name);
    let text = String::from_utf8_lossy(entry.map_or(&[], |it| &it.bytes));
    Edit::Write {
        name: name.into(),
        text: text.replacen(from, to, 1),
    }
}

/// The icon is the third entry, after the header and the manifest.
fn icon_of(plan: &Plan) -> String {
    plan.entries[2].name.clone()
}
