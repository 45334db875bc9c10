//! The vocabulary in which a format describes its packages.

use super::xml::View;
use crate::diagnostic::{Message, Rule, Span};
use crate::package::rules::MISSING_FILE;
use crate::package::write::{Edit, NewEntry, Plan};
use crate::package::{Archive, Container, Entry, Result};
use crate::syntax::axml::{self, Resources};
use crate::syntax::yaml::Document;

/// How a format's manifests are shipped.
pub struct Packaging {
    pub container: Container,
    /// The extensions that a directory walk looks for. Written packages get the first.
    pub extensions: &'static [&'static str],
    /// The signature of a package that is encrypted as a whole, and the message for it.
    pub encrypted: Option<(&'static [u8], &'static str)>,
    /// Finds the manifests, the main one first. It finds none in another format's archive.
    pub manifests: fn(&Archive) -> Vec<Location>,
    /// Describes an archive without a manifest, if it is another kind with the same extension.
    pub other_kind: fn(&Archive) -> Option<&'static str>,
    /// The `package/` rules that only this format has.
    pub rules: &'static [&'static Rule],
    /// The rules on named files that apply, which several formats have.
    pub shared_rules: &'static [&'static Rule],
    /// Reports what the platform refuses in the archive around a manifest.
    pub check: fn(&Archive, &Packed) -> Result<()>,
    /// The files that a valid manifest expects in its package.
    pub named_files: fn(Root) -> Vec<NamedFile>,
    /// Normalises a path for comparison, if the platform accepts several spellings.
    pub fold_path: Option<fn(&str) -> String>,
    /// The package for a manifest with its resources, and with stubs at the given paths.
    pub plan: fn(Vec<NewEntry>, &Packed, &[&str]) -> Option<Plan>,
    /// The edits that each break one rule, in the package of a valid manifest.
    pub mutations: &'static [(&'static Rule, Mutation)],
}

type Mutation = fn(&Plan) -> Edit;

/// An entry that is, or holds, a manifest.
#[derive(Clone, Copy)]
pub struct Location {
    /// Its index among the entries of the archive.
    pub position: usize,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Text,
    /// A compiled manifest in an archive that only tools read.
    Compiled,
    /// A compiled manifest in an archive that a device reads, and whose checksum it ignores.
    Installed,
    /// A package of its own.
    Archive,
}

/// A manifest in its package.
pub struct Packed<'t> {
    pub form: Form,
    pub edition: &'static str,
    /// `None` if the manifest cannot be parsed.
    pub root: Option<Root<'t>>,
    /// The tree of a compiled manifest as its bytes have it, and its resources.
    pub compiled: Option<(&'t axml::Element, &'t dyn Resources)>,
    /// Whether the manifest is known to have no error.
    pub is_valid: bool,
}

#[derive(Clone, Copy)]
pub enum Root<'t> {
    Xml(View<'t>),
    Yaml(&'t [Document<'t>]),
}

/// A file that a manifest names.
pub struct NamedFile {
    /// What the file is, as in "the icon".
    pub what: &'static str,
    /// The paths at which the platform looks, from the package's root. The first is the usual one.
    pub paths: Vec<String>,
    pub span: Span,
    /// The rule that a package without the file breaks.
    pub rule: &'static Rule,
}

impl NamedFile {
    /// The file `name` in one of `folders`. It is `None` for a path that leads out of the package.
    pub fn new(what: &'static str, folders: &[&str], name: &str, span: Span) -> Option<Self> {
        if name.is_empty() || name.starts_with('/') {
            return None;
        }
        let resolve = |folder: &&str| crate::surroundings::resolve(folder, name);
        Some(Self {
            what,
            paths: folders.iter().map(resolve).collect::<Option<_>>()?,
            span,
            rule: &MISSING_FILE,
        })
    }
}

impl Location {
    /// The manifest with exactly this name, if there is one.
    pub fn of(archive: &Archive, name: &str) -> Option<Self> {
        Some(Self {
            position: archive.position(name)?,
            form: Form::Text,
        })
    }
}

/// An error that points at `entry`.
pub fn refuse<T>(rule: &'static Rule, entry: &Entry, message: impl Into<Message>) -> Result<T> {
    Err(crate::package::Error::broken(rule, message).at(entry.offset))
}
