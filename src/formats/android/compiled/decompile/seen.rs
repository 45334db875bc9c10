//! Which attributes of an element a device finds, given those before them.

use foldhash::HashSet;

use crate::diagnostic::Rule;
use crate::syntax::axml::rules::{ATTRIBUTE_ORDER, DUPLICATE_ATTRIBUTE};

/// The attributes seen so far on one element.
#[derive(Default)]
pub struct Seen {
    /// The ids that a device finds, in ascending order.
    ids: Vec<u32>,
    /// The namespace and the name of each attribute that its id does not identify.
    names: HashSet<(String, String)>,
}

/// Why a device does not see an attribute. The reason follows the attribute's name.
pub struct Loss(pub &'static Rule, pub &'static str);

pub const TWICE: Loss = Loss(&DUPLICATE_ATTRIBUTE, "is there twice");

impl Seen {
    /// A device scans the ids once in ascending order, so it misses one that is not above all
    /// before it.
    pub fn admit_id(&mut self, id: u32) -> Option<Loss> {
        match self.ids.last() {
            _ if id == 0 => None,
            Some(&largest) if id <= largest && self.has(id) => Some(TWICE),
            Some(&largest) if id < largest => Some(Loss(
                &ATTRIBUTE_ORDER,
                "follows an attribute with a larger id",
            )),
            _ => {
                self.ids.push(id);
                None
            }
        }
    }

    pub fn admit_name(&mut self, namespace: &str, name: &str) -> Option<Loss> {
        let is_new = self.names.insert((namespace.to_owned(), name.to_owned()));
        (!is_new).then_some(TWICE)
    }

    pub fn has(&self, id: u32) -> bool {
        self.ids.binary_search(&id).is_ok()
    }
}
