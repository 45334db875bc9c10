//! The framework's public attributes and resources, by name and by id.

use std::sync::{LazyLock, OnceLock};

use foldhash::HashMap;

use super::{ATTRIBUTES, RESOURCES};

/// The first id of the attributes that a release has made final. A preview's ids lie elsewhere, and
/// change.
const FINAL_IDS: u32 = 0x0101_0000;
/// More than the list has, which a test ensures.
const MAX_FINAL_IDS: usize = 0x800;

/// What the framework declares about one attribute.
#[derive(Clone, Copy)]
pub struct Declared {
    /// Without a prefix.
    pub name: &'static str,
    /// 0 where it is not known.
    pub id: u32,
    /// Joined by `|`, such as `reference|string`.
    pub types: &'static str,
    /// Its keywords with their hexadecimal numbers, such as `standard=0 singleTop=1`.
    words: &'static str,
}

impl Declared {
    pub fn named(name: &str) -> Option<Self> {
        ATTRIBUTES.entry(name).map(Self::parse)
    }

    /// Looks up an attribute by id. Only final ids are found.
    pub fn with_id(id: u32) -> Option<Self> {
        // A manifest uses few of the attributes, so searching for each beats indexing them all.
        static BY_ID: [OnceLock<Option<Box<Declared>>>; MAX_FINAL_IDS] =
            [const { OnceLock::new() }; MAX_FINAL_IDS];
        let search = || {
            let entry = ATTRIBUTES.entry_holding(&format!(" {id:08x} "))?;
            Some(Box::new(Self::parse(entry)))
        };
        let slot = BY_ID.get(id.checked_sub(FINAL_IDS)? as usize)?;
        slot.get_or_init(search).as_deref().copied()
    }

    fn parse((name, note): (&'static str, &'static str)) -> Self {
        let (id, rest) = super::split(note);
        let (types, words) = super::split(rest);
        Self {
            name,
            id: hexadecimal(id),
            types,
            words,
        }
    }

    pub fn has_final_id(&self) -> bool {
        is_final_attribute(self.id)
    }

    /// Whether it takes values of this type, such as `boolean`.
    pub fn takes(self, wanted: &str) -> bool {
        self.types == "any" || self.types.split('|').any(|it| it == wanted)
    }

    /// Its keywords or flags, each with its number.
    pub fn words(self) -> impl Iterator<Item = (&'static str, u32)> + Clone {
        let pairs = self
            .words
            .split_ascii_whitespace()
            .filter_map(|it| it.split_once('='));
        pairs.map(|(word, number)| (word, hexadecimal(number)))
    }

    pub fn number_of(self, word: &str) -> Option<u32> {
        self.words().find(|it| it.0 == word).map(|it| it.1)
    }
}

pub fn is_final_attribute(id: u32) -> bool {
    id >> 16 == FINAL_IDS >> 16
}

pub fn is_of_platform(id: u32) -> bool {
    id >> 24 == 1
}

/// The id of a public resource, given as `type/name`.
pub fn resource_id(name: &str) -> Option<u32> {
    let id = match name.strip_prefix("attr/") {
        Some(attribute) => Declared::named(attribute)?.id,
        None => hexadecimal(RESOURCES.get(name)?),
    };
    Some(id).filter(|&id| id != 0)
}

/// The `type/name` of a public resource.
pub fn resource_name(id: u32) -> Option<String> {
    static BY_ID: LazyLock<HashMap<u32, &str>> = LazyLock::new(|| {
        RESOURCES
            .entries()
            .map(|(name, id)| (hexadecimal(id), name))
            .collect()
    });
    match Declared::with_id(id) {
        Some(attribute) => Some(format!("attr/{}", attribute.name)),
        None => BY_ID.get(&id).map(|&name| name.to_owned()),
    }
}

fn hexadecimal(digits: &str) -> u32 {
    u32::from_str_radix(digits, 16).unwrap_or(0)
}

#[test]
fn each_final_id_finds_its_attribute_and_no_other_id_finds_any() {
    let all = ATTRIBUTES.entries().map(Declared::parse);
    let expected = HashMap::from_iter(
        all.filter(Declared::has_final_id)
            .map(|it| (it.id, it.name)),
    );
    assert!(expected.len() > 1000);
    for id in FINAL_IDS - 1..=FINAL_IDS + 0x1_0000 {
        let found = Declared::with_id(id).map(|it| it.name);
        assert_eq!(found, expected.get(&id).copied(), "{id:08x}");
    }
}
