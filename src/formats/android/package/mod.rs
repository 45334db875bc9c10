//! Android's packages: `.apk`, `.aar`, `.aab`, and the sets of APKs `.apks`, `.xapk` and `.apkm`.

mod contents;
mod device;
mod locate;
mod rules;

use crate::package::Container;
use crate::package::rules::{MISSING_FILE, RESOURCE_TABLE};
use crate::package::write::{ArchiveQuirk, Edit, EntryQuirk, NewEntry, Plan};
use crate::schema::packaging::Packaging;

const MANIFEST: &str = "AndroidManifest.xml";
const TABLE: &str = "resources.arsc";
const CODE: &str = "classes.dex";

pub static PACKAGING: Packaging = Packaging {
    container: Container::Zip,
    extensions: &["apk", "aab", "aar", "apks", "xapk", "apkm"],
    encrypted: None,
    manifests: locate::manifests,
    other_kind: |_| None,
    rules: rules::ALL,
    shared_rules: &[&MISSING_FILE, &RESOURCE_TABLE],
    check: device::check,
    named_files: |_| Vec::new(),
    fold_path: None,
    plan: |mut entries, _, _| {
        entries.push(NewEntry::stored(CODE, empty_dex()));
        Some(Plan::new(Container::Zip, entries))
    },
    mutations: &[
        (&rules::EXTRA_BYTES, |_| {
            Edit::Archive(ArchiveQuirk::Prefix("#!/bin/true\n".into()))
        }),
        (&rules::EXTRA_BYTES, |_| {
            Edit::Archive(ArchiveQuirk::Suffix("\n".into()))
        }),
        (&rules::DUPLICATE_ENTRY, |_| Edit::Repeat(MANIFEST.into())),
        (&rules::DUPLICATE_ENTRY, |_| Edit::Repeat(CODE.into())),
        (&rules::ENTRY_NAME, |_| Edit::Add("assets/a\0b".into())),
        (&rules::LOCAL_HEADER, |_| {
            manifest(EntryQuirk::LocalName(MANIFEST.to_lowercase()))
        }),
        (&rules::LOCAL_HEADER, |_| {
            manifest(EntryQuirk::WrongLocalSize)
        }),
        (&rules::LOCAL_HEADER, |_| {
            manifest(EntryQuirk::WrongLocalCrc)
        }),
    ],
};

/// The code of an app with no classes.
fn empty_dex() -> Vec<u8> {
    // The version, and the Adler-32 and SHA-1 of the rest.
    const START: &[u8] = b"dex\n035\0\xbe\x0b\x70\xd9\
        \x1d\x9c\x3f\x88\x73\x0d\x0e\xd6\xca\xa3\x77\xd4\x52\x04\x65\xe7\x32\x2d\x36\x5a";
    // The sizes of the file and the header, the byte order, no links, and the offset of the map.
    let header = [140_u32, 112, 0x1234_5678, 0, 0, 112];
    let empty_lists = [0; 12];
    // The size and offset of the data, which is a map of the header and of itself.
    let data = [28, 112, 2, 0, 1, 0, 0x1000, 1, 112];
    let words = header.into_iter().chain(empty_lists).chain(data);
    START
        .iter()
        .copied()
        .chain(words.flat_map(u32::to_le_bytes))
        .collect()
}

fn manifest(has: EntryQuirk) -> Edit {
    let name = MANIFEST.into();
    Edit::Entry { name, has }
}
