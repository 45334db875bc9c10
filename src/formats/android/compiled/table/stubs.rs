//! Makes a stub for each resource that a manifest refers to, and writes a table of them.

use super::binary::{COMPLEX, PACKAGE, TABLE, TYPE, TYPE_SPEC};
use crate::syntax::axml::{self, Layout, Value, Variation, kind, write_chunk, write_pool};

const APP: u32 = 0x7f;
const CONFIGURATION_BYTES: usize = 64;
/// The header of a package, with its 128 units of name.
const PACKAGE_HEADER_BYTES: usize = 288;

/// One transparent pixel.
const PNG: &[u8] =
    b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0\x1f\x15\xc4\x89\
    \0\0\0\x0bIDATx\x9cc`\0\x02\0\0\x05\0\x01z^\xab?\0\0\0\0IEND\xaeB`\x82";

pub struct Stubs {
    package: String,
    /// Each type with its names. Both are sorted, and their positions are their ids, as in aapt2.
    types: Vec<(String, Vec<String>)>,
}

impl Stubs {
    /// Each of `references` is a type and a name.
    pub fn new(package: &str, mut references: Vec<(String, String)>) -> Self {
        references.sort_unstable();
        references.dedup();
        let by_type = references.chunk_by(|one, other| one.0 == other.0);
        let types = by_type.map(|same| {
            (
                same[0].0.clone(),
                same.iter().map(|it| it.1.clone()).collect(),
            )
        });
        Self {
            package: package.to_owned(),
            types: types.collect(),
        }
    }

    pub fn id(&self, resource_type: &str, name: &str) -> Option<u32> {
        let kind = self.types.iter().position(|it| it.0 == resource_type)?;
        let entry = self.types[kind]
            .1
            .binary_search_by_key(&name, String::as_str)
            .ok()?;
        Some(APP << 24 | (kind as u32 + 1) << 16 | u32::from(u16::try_from(entry).ok()?))
    }

    /// The table, and the files that it names, by their paths in an APK.
    pub fn files(&self) -> Vec<(String, Vec<u8>)> {
        let mut files = Vec::new();
        let (mut strings, mut keys, mut chunks) = (Vec::new(), Vec::new(), Vec::new());
        for (id, (resource_type, names)) in (1..).zip(&self.types) {
            let (mut offsets, mut entries) = (Vec::new(), Vec::new());
            for name in names {
                offsets.push(entries.len() as u32 * 4);
                let key = keys.len() as u32;
                keys.push(name.as_str());
                entries.extend(match value_of(resource_type, name, &mut files) {
                    // A style or an array with no parent and nothing in it.
                    None => [u32::from(COMPLEX) << 16 | 16, key, 0, 0],
                    Some(Value::Data(kind, data)) => [8, key, u32::from(kind) << 24 | 8, data],
                    Some(Value::String(text) | Value::Source(text)) => {
                        strings.push(text);
                        [
                            8,
                            key,
                            u32::from(kind::STRING) << 24 | 8,
                            strings.len() as u32 - 1,
                        ]
                    }
                });
            }
            let count = names.len() as u32;
            chunks.push(write_chunk(
                TYPE_SPEC,
                &words(&[id, count]),
                &vec![0; 4 * names.len()],
            ));
            let mut header = words(&[
                id,
                count,
                (20 + CONFIGURATION_BYTES) as u32 + 4 * count,
                CONFIGURATION_BYTES as u32,
            ]);
            header.resize(12 + CONFIGURATION_BYTES, 0);
            chunks.push(write_chunk(
                TYPE,
                &header,
                &words(&[offsets, entries].concat()),
            ));
        }
        let utf8 = Layout::from_iter([Variation::Utf8]);
        let values = write_pool(&Vec::from_iter(strings.iter().map(|it| &**it)), &utf8);
        let package = self.package(&write_pool(&keys, &utf8), &chunks.concat());
        files.insert(
            0,
            (
                "resources.arsc".to_owned(),
                write_chunk(TABLE, &words(&[1]), &[values, package].concat()),
            ),
        );
        files
    }

    fn package(&self, keys: &[u8], types: &[u8]) -> Vec<u8> {
        let type_names = write_pool(
            &Vec::from_iter(self.types.iter().map(|it| &*it.0)),
            &Layout::default(),
        );
        let mut name = Vec::from_iter(
            self.package
                .encode_utf16()
                .take(127)
                .flat_map(u16::to_le_bytes),
        );
        name.resize(256, 0);
        let pools = [
            PACKAGE_HEADER_BYTES as u32,
            0,
            (PACKAGE_HEADER_BYTES + type_names.len()) as u32,
            0,
            0,
        ];
        write_chunk(
            PACKAGE,
            &[words(&[APP]), name, words(&pools)].concat(),
            &[&type_names, keys, types].concat(),
        )
    }
}

/// `None` for a type that holds several values. A file is added to `files`.
fn value_of(resource_type: &str, name: &str, files: &mut Vec<(String, Vec<u8>)>) -> Option<Value> {
    let mut file = |extension, bytes| {
        let path = format!("res/{resource_type}/{name}.{extension}");
        files.push((path.clone(), bytes));
        Value::String(path.into())
    };
    Some(match resource_type {
        "array" | "attr" | "plurals" | "style" | "styleable" => return None,
        "bool" | "id" => Value::Data(kind::BOOLEAN, u32::MAX),
        "integer" => Value::Data(kind::DECIMAL, 1),
        "color" => Value::Data(kind::COLOUR_RGB8, 0xff33_6699),
        "dimen" | "fraction" => Value::Data(kind::DIMENSION, 48 << 8 | 1),
        "string" | "macro" => Value::String(format!("Text of {name}").into()),
        "drawable" | "mipmap" => file("png", PNG.into()),
        _ => {
            let root = axml::Element {
                name: resource_type.into(),
                ..axml::Element::default()
            };
            file("xml", axml::write(&root, &Layout::default()))
        }
    })
}

fn words(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|it| it.to_le_bytes()).collect()
}
