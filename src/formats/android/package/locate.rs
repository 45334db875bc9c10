//! Finds the manifests in an APK, a library, a bundle and a set of APKs.

use std::borrow::Cow;

use serde_json::Value as Json;

use super::{CODE, MANIFEST, TABLE};
use crate::package::Archive;
use crate::schema::packaging::{Form, Location};

/// The path of a bundle's manifest, after the name of its module.
const MODULE_MANIFEST: &str = "/manifest/AndroidManifest.xml";
/// The base APK of a set, as bundletool, APKMirror and a device call it.
const BASES: [&str; 5] = [
    "splits/base-master.apk",
    "base.apk",
    "base-master.apk",
    "universal.apk",
    "instant/instant-base-master.apk",
];
const MAX_LISTING_BYTES: usize = 1024 * 1024;

pub fn manifests(archive: &Archive) -> Vec<Location> {
    if let Some(mut location) = Location::of(archive, MANIFEST) {
        if !is_library(archive, location) {
            location.form = Form::Installed;
        }
        return vec![location];
    }
    let modules = modules(archive);
    if modules.is_empty() {
        return apks(archive);
    }
    modules
}

/// A library has its manifest as text, and nothing that only an APK has.
fn is_library(archive: &Archive, manifest: Location) -> bool {
    let has_any = |names: &[&str]| names.iter().any(|name| archive.has(name));
    if has_any(&[TABLE, CODE, "resources.pb"]) {
        return false;
    }
    let start = || archive.read(&archive.entries()[manifest.position], 64);
    let is_text = |start: Cow<[u8]>| {
        let start = start.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&start);
        matches!(start.trim_ascii_start(), [b'<', b'?' | b'!' | b'm', ..])
    };
    has_any(&["classes.jar", "R.txt"]) || start().is_ok_and(is_text)
}

fn modules(archive: &Archive) -> Vec<Location> {
    let is_module = |name: &str| {
        let module = name.strip_suffix(MODULE_MANIFEST);
        module.is_some_and(|it| !it.contains('/'))
    };
    let base = archive.position("base/manifest/AndroidManifest.xml");
    if base.is_none() && !archive.has("BundleConfig.pb") {
        return Vec::new();
    }
    listed(archive, is_module, base, Form::Compiled)
}

fn apks(archive: &Archive) -> Vec<Location> {
    // Only bundletool keeps its APKs in folders.
    let has_folders = archive.has("toc.pb");
    let is_apk = |name: &str| name.ends_with(".apk") && (has_folders || !name.contains('/'));
    let is_split = |name: &str| {
        let prefixes = ["config.", "split_", "splits/", "asset-slices/"];
        prefixes.iter().any(|prefix| name.starts_with(prefix))
    };
    let first_whole = || {
        Some(
            archive
                .files()
                .find(|it| is_apk(&it.1) && !is_split(&it.1))?
                .0,
        )
    };
    let base = BASES.iter().find_map(|name| archive.position(name));
    let base = base.or_else(|| xapk_base(archive)).or_else(first_whole);
    listed(archive, is_apk, base, Form::Archive)
}

fn xapk_base(archive: &Archive) -> Option<usize> {
    let listing = archive.read(archive.file("manifest.json")?, MAX_LISTING_BYTES);
    let listing: Json = serde_json::from_slice(&listing.ok()?).ok()?;
    let mut splits = listing["split_apks"].as_array().into_iter().flatten();
    match splits.find(|split| split["id"] == "base") {
        Some(base) => archive.position(base["file"].as_str()?),
        None => archive.position(&format!("{}.apk", listing["package_name"].as_str()?)),
    }
}

/// The wanted entries: the main one first, and the others sorted by name.
fn listed(
    archive: &Archive,
    is_wanted: impl Fn(&str) -> bool,
    main: Option<usize>,
    form: Form,
) -> Vec<Location> {
    let mut files = Vec::from_iter(archive.files().filter(|(_, name)| is_wanted(name)));
    files.sort_by(|one, other| {
        (Some(one.0) != main, &one.1).cmp(&(Some(other.0) != main, &other.1))
    });
    let locate = |(position, _)| Location { position, form };
    files.into_iter().map(locate).collect()
}
