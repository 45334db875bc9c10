//! Elements and attributes that have no declaration.

use std::borrow::Cow;
use std::ops::Deref;
use std::sync::Arc;

use super::{ElementDecl, Schema};
use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::schema::value::{Value, Words};
use crate::syntax::xml::Name;

const FOREIGN_NAMESPACE: &str = "urn:example:extra";
const INVENTED_NAMES: [&str; 3] = ["unheard-of", "x-extra", "somethingElse"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Element,
    Attribute,
}

/// A kind of name that has no declaration where it stands.
#[derive(Clone, Copy)]
pub enum Unknown {
    Any,
    /// In a namespace that the format does not know.
    Foreign,
    /// An element in such a namespace, unless its local name has a declaration.
    ForeignName,
    /// An attribute in the namespace that the tables write with this prefix.
    Prefixed(&'static str),
    /// An attribute that would be known here with a prefix.
    MissingPrefix,
    /// Known here in another letter case.
    OtherCase,
    /// Known in another place of the tree.
    Elsewhere,
    /// One of these names, as the tables would write them.
    Listed(Words),
    /// A name that the function accepts, with examples of such names.
    Where(fn(&str) -> bool, Words),
}

/// How one kind of undeclared name is treated.
#[derive(Clone, Copy)]
pub struct UnknownPolicy {
    pub kind: Unknown,
    /// `None` where such names are legal.
    pub rule: Option<&'static Rule>,
    /// Takes the place of `rule` in a manifest for a newer platform than the tables know.
    pub newer_rule: Option<&'static Rule>,
    pub help: Option<&'static str>,
    pub note: Option<&'static str>,
    /// Right names without a declaration, for fixing the letter case of an attribute.
    pub spellings: Words,
    value: Option<fn(&str) -> Value>,
}

/// The first policy that matches a name applies. Most declarations share the schema's list.
#[derive(Clone, Default)]
pub struct UnknownPolicies(Arc<[UnknownPolicy]>);

impl UnknownPolicies {
    pub(super) fn for_edition(&self, edition: &str) -> Self {
        let applies = |it: &UnknownPolicy| it.rule.is_none_or(|rule| rule.level(edition).is_some());
        let narrow = |policy: UnknownPolicy| UnknownPolicy {
            newer_rule: policy.newer_rule.filter(|it| it.level(edition).is_some()),
            ..policy
        };
        self.iter().copied().filter(applies).map(narrow).collect()
    }

    pub(super) fn append(&mut self, more: &Self) {
        *self = if self.is_empty() {
            more.clone()
        } else {
            self.iter().chain(more.iter()).copied().collect()
        };
    }
}

impl Deref for UnknownPolicies {
    type Target = [UnknownPolicy];

    fn deref(&self) -> &[UnknownPolicy] {
        &self.0
    }
}

impl FromIterator<UnknownPolicy> for UnknownPolicies {
    fn from_iter<I: IntoIterator<Item = UnknownPolicy>>(policies: I) -> Self {
        Self(policies.into_iter().collect())
    }
}

impl Unknown {
    pub fn allowed(self) -> UnknownPolicy {
        UnknownPolicy {
            kind: self,
            rule: None,
            newer_rule: None,
            help: None,
            note: None,
            spellings: &[],
            value: None,
        }
    }

    pub fn breaks(self, rule: &'static Rule) -> UnknownPolicy {
        UnknownPolicy {
            rule: Some(rule),
            ..self.allowed()
        }
    }
}

impl UnknownPolicy {
    pub fn help(mut self, help: &'static str) -> Self {
        self.help = Some(help);
        self
    }

    pub fn spellings(mut self, names: Words) -> Self {
        self.spellings = names;
        self
    }

    /// Such an attribute breaks `rule` instead where `Schema::is_newer` holds.
    pub fn if_newer(mut self, rule: &'static Rule) -> Self {
        self.newer_rule = Some(rule);
        self
    }

    /// Adds a note after the help. Unlike `help`, it keeps the suggestion of a name or a place.
    pub fn note(mut self, note: &'static str) -> Self {
        self.note = Some(note);
        self
    }

    /// Gives such attributes a type. `value` takes the name as the tables would write it. An error
    /// in the value is reported in place of the policy's own rule.
    pub fn valued(mut self, value: fn(&str) -> Value) -> Self {
        self.value = Some(value);
        self
    }

    /// The rules that the values of the example names can break.
    pub fn value_rules(&self, edition: &str) -> Vec<&'static Rule> {
        let (Unknown::Listed(names) | Unknown::Where(_, names)) = self.kind else {
            return Vec::new();
        };
        let values = names.iter().filter_map(|name| self.value_of(name, edition));
        values.flat_map(|value| value.rules()).collect()
    }

    pub fn value_of(&self, name: &str, edition: &str) -> Option<Value> {
        Some(self.value?(name).for_edition(edition))
    }
}

impl ElementDecl {
    pub fn policies(&self, part: Part) -> &[UnknownPolicy] {
        match part {
            Part::Element => &self.unknown_elements,
            Part::Attribute => &self.unknown_attributes,
        }
    }

    /// The names of the attributes or of the children.
    pub fn names(&self, part: Part) -> impl Iterator<Item = &'static str> {
        let (attributes, children) = match part {
            Part::Attribute => (&self.attributes[..], &[][..]),
            Part::Element => (&[][..], &self.children[..]),
        };
        let attributes = attributes.iter().map(|it| it.name);
        attributes.chain(children.iter().map(|it| it.name))
    }
}

impl Schema {
    /// The name of an element or attribute, as the tables would write it.
    pub fn name_of<'n>(&self, part: Part, name: &'n Name) -> Cow<'n, str> {
        match part {
            Part::Element => name.local().into(),
            Part::Attribute => self.table_name(name),
        }
    }

    /// The index of the policy of `decl` that applies to `name`, in an element called `parent`.
    pub fn index_of_policy(
        &self,
        decl: &ElementDecl,
        parent: &Name,
        part: Part,
        name: &Name,
    ) -> Option<usize> {
        let is_foreign = match part {
            Part::Element => decl.is_foreign(parent, name),
            Part::Attribute => {
                !name.namespace.is_empty() && !self.prefixes.iter().any(|it| it.covers(name))
            }
        };
        let written = &*self.name_of(part, name);
        decl.policies(part)
            .iter()
            .position(|policy| match policy.kind {
                Unknown::Any => true,
                Unknown::Foreign | Unknown::ForeignName => is_foreign,
                _ if is_foreign => false,
                Unknown::Prefixed(prefix) => self
                    .prefix_of(written)
                    .is_some_and(|it| it.prefix == prefix),
                Unknown::MissingPrefix => decl.attributes.iter().any(|it| it.local == written),
                Unknown::OtherCase => decl.names(part).any(|it| it.eq_ignore_ascii_case(written)),
                Unknown::Elsewhere => self.owners(part, written).next().is_some(),
                Unknown::Listed(names) => names.contains(&written),
                Unknown::Where(accepts, _) => accepts(written),
            })
    }

    /// The elements that have an attribute or child called `name`.
    pub fn owners(&self, part: Part, name: &str) -> impl Iterator<Item = &'static str> {
        let owners = self.owners.get_or_init(|| {
            let mut owners = Vec::new();
            for decl in self.root.descendants() {
                for part in [Part::Element, Part::Attribute] {
                    owners.extend(decl.names(part).map(|name| (part, name, decl.name)));
                }
            }
            owners.sort_unstable();
            owners.dedup();
            owners
        });
        let first = owners.partition_point(|&(p, n, _)| (p, n) < (part, name));
        let entries = owners[first..]
            .iter()
            .take_while(move |it| (it.0, it.1) == (part, name));
        entries.map(|&(_, _, owner)| owner)
    }

    /// Makes up a name to which the policy of `decl` at `index` applies.
    pub fn unknown_name(
        &self,
        decl: &ElementDecl,
        part: Part,
        index: usize,
        rng: &mut Rng,
    ) -> Option<Name<'static>> {
        let invented = rng.pick(INVENTED_NAMES);
        let here = || decl.names(part);
        let misspelt = || here().map(|name| format!("{name}z"));
        let listed = |names: Words| names.iter().map(|&name| name.to_owned()).collect();
        let mut candidates: Vec<String> = match decl.policies(part).get(index)?.kind {
            Unknown::Foreign | Unknown::ForeignName => vec![format!("extra:{invented}")],
            Unknown::Any => misspelt().chain([invented.to_owned()]).collect(),
            Unknown::Prefixed(prefix) => {
                misspelt().chain([format!("{prefix}:{invented}")]).collect()
            }
            Unknown::MissingPrefix => decl.attributes.iter().map(|it| it.local.into()).collect(),
            Unknown::OtherCase => here().map(with_upper_case_local_name).collect(),
            Unknown::Elsewhere => {
                let decls: Vec<_> = self.root.descendants().collect();
                let names =
                    |decl: &ElementDecl| decl.names(part).map(str::to_owned).collect::<Vec<_>>();
                (0..8)
                    .filter_map(|_| rng.choose(&decls).copied())
                    .flat_map(names)
                    .collect()
            }
            Unknown::Listed(names) | Unknown::Where(_, names) => listed(names),
        };
        let first = rng.below(candidates.len());
        candidates.rotate_left(first);
        let parent = decl.element_name();
        let candidates = candidates
            .into_iter()
            .filter(|name| here().all(|known| known != name));
        candidates
            .map(|name| self.resolve(decl, part, name))
            .find(|name| self.index_of_policy(decl, &parent, part, name) == Some(index))
    }

    /// Adds the namespace to a name that is written as in the tables.
    fn resolve(&self, decl: &ElementDecl, part: Part, name: String) -> Name<'static> {
        let namespace = match (self.prefix_of(&name), part) {
            (Some(prefix), _) => prefix.namespace,
            _ if name.contains(':') => FOREIGN_NAMESPACE,
            (None, Part::Element) => decl.namespace.unwrap_or_default(),
            (None, Part::Attribute) => "",
        };
        Name::new(name, namespace)
    }
}

fn with_upper_case_local_name(name: &str) -> String {
    let (prefix, local) = name.split_at(name.find(':').map_or(0, |colon| colon + 1));
    format!("{prefix}{}", local.to_ascii_uppercase())
}
