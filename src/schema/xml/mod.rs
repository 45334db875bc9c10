//! The vocabulary for formats written in XML.

mod attribute;
mod children;
pub mod constraint;
mod editor;
mod element;
mod linter;
mod respell;
mod sample;
#[cfg(any(test, feature = "fuzzing"))]
mod terms;
mod unknown;
mod view;

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use serde_json::{Map, Value as Json};

pub use attribute::{AttributeDecl, attribute};
pub use editor::Editor;
pub use element::{ElementDecl, element};
pub use linter::Linter;
pub use respell::respell_among;
pub use sample::Density;
pub use unknown::{Part, Unknown, UnknownPolicies, UnknownPolicy};
pub use view::View;

use thin_vec::ThinVec;

use crate::diagnostic::{Level, Rule};
use crate::rng::Rng;
use crate::syntax::xml::{Element, Name, XML_NAMESPACE, split_name};

type Keys = Map<String, Json>;

/// The tables of an XML format.
pub struct Schema {
    pub root: ElementDecl,
    /// Broken by a root of another name.
    pub root_rule: &'static Rule,
    /// Broken by an element whose namespace differs from its declaration's. Without it, any
    /// namespace will do.
    pub namespace_rule: Option<&'static Rule>,
    /// Broken by text in an element that takes none.
    pub text_rule: Option<&'static Rule>,
    /// Broken by a comment before the root.
    pub leading_comment_rule: Option<&'static Rule>,
    /// Whether generated manifests do without CDATA sections.
    pub avoids_cdata: bool,
    pub prefixes: Vec<Arc<Prefix>>,
    /// How undeclared elements are treated.
    pub unknown_elements: UnknownPolicies,
    /// How undeclared attributes are treated.
    pub unknown_attributes: UnknownPolicies,
    /// Set by `for_edition`.
    pub edition: &'static str,
    pub target: Option<Target>,
    pub linter: Option<&'static Linter>,
    /// Recognises an element that only amends one in another file, or that the platform ignores.
    /// Nothing is required of it, and cross-field rules leave it out.
    pub is_partial: Option<fn(View) -> bool>,
    /// Recognises a file of another tool that uses the same file name. Takes the root, unless the
    /// file cannot be parsed, and the text.
    pub is_foreign: Option<fn(Option<View>, &str) -> bool>,
    /// Adds the format's own keys to the normal form, given the root.
    pub extend_normal_form: Option<fn(View, &mut Keys)>,
    /// Each declared name with the element that has it, sorted. Built for the first unknown name.
    pub owners: OnceLock<Vec<(Part, &'static str, &'static str)>>,
}

/// The prefix by which the tables, and the normal form, name a namespace of attributes.
#[derive(Clone, Copy)]
pub struct Prefix {
    pub prefix: &'static str,
    pub namespace: &'static str,
    /// Broken by binding the prefix to anything else. Its attributes are still checked.
    pub rebound_rule: Option<&'static Rule>,
    /// Broken by a root that does not declare the namespace.
    pub undeclared_rule: Option<&'static Rule>,
}

/// The platform version that a manifest says it is made for, on which some rules depend.
pub struct Target {
    /// Takes the root.
    pub read: fn(View) -> Option<u32>,
    /// Takes the root.
    pub write: fn(&mut Editor, u32, &mut Rng),
    /// The newest version whose names the tables all know.
    pub newest: u32,
    /// Takes the root. Whether it names a version after `newest` in another way than `read` does.
    pub names_newer: fn(View) -> bool,
}

/// A minimum or maximum count, and the rule that enforces it.
#[derive(Clone, Copy)]
pub struct Bound {
    pub count: usize,
    pub rule: &'static Rule,
    /// The rule's level, set by `for_edition`.
    pub level: Option<Level>,
}

impl Schema {
    pub fn new(root: ElementDecl, root_rule: &'static Rule) -> Self {
        Self {
            root,
            root_rule,
            namespace_rule: None,
            text_rule: None,
            leading_comment_rule: None,
            avoids_cdata: false,
            prefixes: Vec::new(),
            unknown_elements: UnknownPolicies::default(),
            unknown_attributes: UnknownPolicies::default(),
            edition: "",
            target: None,
            linter: None,
            is_partial: None,
            is_foreign: None,
            extend_normal_form: None,
            owners: OnceLock::new(),
        }
    }

    /// The tables as `edition` has them: its declarations, and the rules that apply in it.
    pub fn for_edition(mut self, edition: &'static str) -> Self {
        let applies = |rule: &&Rule| rule.level(edition).is_some();
        self.edition = edition;
        self.namespace_rule = self.namespace_rule.filter(applies);
        self.leading_comment_rule = self.leading_comment_rule.filter(applies);
        self.unknown_elements = self.unknown_elements.for_edition(edition);
        self.unknown_attributes = self.unknown_attributes.for_edition(edition);
        self.prefixes.push(Prefix::new("xml", XML_NAMESPACE).into());
        for prefix in self.prefixes.iter_mut().map(Arc::make_mut) {
            prefix.rebound_rule = prefix.rebound_rule.filter(applies);
            prefix.undeclared_rule = prefix.undeclared_rule.filter(applies);
        }
        let root = std::mem::take(&mut self.root);
        self.root = root.for_edition(edition, &self, "", &mut Default::default());
        self
    }

    /// The view of a root element. A `target` that the caller knows overrides the manifest's own.
    pub fn view<'t>(&'t self, root: &'t Element<'t>, target: Option<u32>) -> View<'t> {
        let mut view = View {
            element: root,
            decl: &self.root,
            target,
            project: None,
        };
        view.target = target.or_else(|| (self.target.as_ref()?.read)(view));
        view
    }

    /// Whether the manifest is made for a platform that may have names which the tables lack.
    pub fn is_newer(&self, root: View) -> bool {
        let target = self.target.as_ref();
        target.is_some_and(|it| root.target > Some(it.newest) || (it.names_newer)(root))
    }

    /// The editor of a root element.
    pub fn editor<'d, 'a>(&'d self, root: &'d mut Element<'a>) -> Editor<'d, 'a> {
        Editor {
            target: self.view(root, None).target,
            element: root,
            decl: &self.root,
        }
    }

    /// An attribute's name as the tables write it, or `{namespace}local` if they cannot.
    pub fn table_name<'n>(&self, name: &'n Name) -> Cow<'n, str> {
        let (written_prefix, local) = name.split();
        match self.prefixes.iter().find(|prefix| prefix.covers(name)) {
            Some(known) if known.prefix == written_prefix => Cow::Borrowed(&name.qualified),
            Some(known) => format!("{}:{local}", known.prefix).into(),
            None if name.namespace.is_empty() => Cow::Borrowed(local),
            None => format!("{{{}}}{local}", name.namespace).into(),
        }
    }

    /// The prefix of a name that the tables write as `qualified`.
    fn prefix_of(&self, qualified: &str) -> Option<&Arc<Prefix>> {
        let (prefix, _) = split_name(qualified);
        self.prefixes.iter().find(|it| it.prefix == prefix)
    }
}

impl Prefix {
    pub fn new(prefix: &'static str, namespace: &'static str) -> Self {
        Self {
            prefix,
            namespace,
            rebound_rule: None,
            undeclared_rule: None,
        }
    }

    /// Whether an attribute of this name counts as being in the namespace.
    pub fn covers(&self, name: &Name) -> bool {
        name.namespace == self.namespace
            || (self.rebound_rule.is_some() && name.prefix() == self.prefix)
    }
}

impl Bound {
    fn new(count: usize, rule: &'static Rule) -> Self {
        let level = None;
        Self { count, rule, level }
    }

    fn for_edition(self, edition: &str) -> Option<Self> {
        let level = self.rule.level(edition);
        level.map(|_| Self { level, ..self })
    }

    pub fn is_error(self) -> bool {
        self.level == Some(Level::Error)
    }
}

/// Changes to a declaration that hold in some editions only.
type Variants<Decl> = ThinVec<(super::Editions, fn(Decl) -> Decl)>;

fn apply_variants<Decl>(decl: Decl, variants: Variants<Decl>, edition: &str) -> Decl {
    let variants = variants.into_iter();
    let applicable = variants.filter(|(editions, _)| editions.contains(&edition));
    applicable.fold(decl, |decl, (_, change)| change(decl))
}
