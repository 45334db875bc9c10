use super::path::{Field, Path};
use super::{Condition, Constraint, not};
use crate::diagnostic::{Change, Findings, Message, Rule, Span};
use crate::rng::Rng;
use crate::schema::xml::Part;
use crate::schema::xml::{Editor, View};
use crate::schema::{Editions, exists_in};
use crate::syntax::xml::Name;

/// Where one condition holds, another must.
pub struct Requirement {
    premise: Condition,
    demand: Condition,
    message: &'static str,
    help: Option<&'static str>,
    place: Option<Path>,
    first_target: Option<u32>,
    excuse: fn(View) -> bool,
    excused_only_in: Option<Editions>,
    preparation: fn(&mut Editor, &mut Rng),
    rule: &'static Rule,
}

/// `message` says what is wrong when `demand` is not met. `{}` in it becomes the element's name.
pub fn require(demand: Condition, message: &'static str, rule: &'static Rule) -> Requirement {
    Requirement {
        premise: Condition::Always,
        demand,
        message,
        help: None,
        place: None,
        first_target: None,
        excuse: |_| false,
        excused_only_in: None,
        preparation: |_, _| {},
        rule,
    }
}

pub fn forbid(condition: Condition, message: &'static str, rule: &'static Rule) -> Requirement {
    require(not(condition), message, rule)
}

impl Requirement {
    pub fn when(mut self, premise: Condition) -> Self {
        self.premise = premise;
        self
    }

    /// An element for which `excuse` holds gets no finding. Generated ones obey the rule
    /// regardless.
    pub fn unless(mut self, excuse: fn(View) -> bool) -> Self {
        self.excuse = excuse;
        self
    }

    /// Like `unless`, for an excuse that counts only in `editions`.
    pub fn unless_in(mut self, editions: Editions, excuse: fn(View) -> bool) -> Self {
        self.excused_only_in = Some(editions);
        self.unless(excuse)
    }

    /// Adds the valid parts that a mutant needs so that the excuse does not apply.
    pub fn prepared_by(mut self, preparation: fn(&mut Editor, &mut Rng)) -> Self {
        self.preparation = preparation;
        self
    }

    /// Applies only where the target version is known to be `version` or later.
    pub fn since_target(mut self, version: u32) -> Self {
        self.first_target = Some(version);
        self
    }

    /// The finding points at the first thing at `path`, not at the start tag.
    pub fn at(mut self, path: &'static str) -> Self {
        self.place = Some(Path::new(path));
        self
    }

    pub fn help(mut self, help: &'static str) -> Self {
        self.help = Some(help);
        self
    }

    fn is_broken(&self, view: View) -> bool {
        self.premise.holds(view) == Some(true) && self.demand.holds(view) == Some(false)
    }

    fn is_reported(&self, view: View, edition: &str) -> bool {
        self.is_broken(view) && !(exists_in(self.excused_only_in, edition) && (self.excuse)(view))
    }

    /// The help. If the element has the demanded attribute without its prefix, it says to add that.
    fn advice(&self, view: View) -> Option<String> {
        let attributes = view.element.attributes.iter();
        let mut meant = attributes.filter_map(|it| view.meant_by(&it.name));
        match meant.find(|decl| self.demand.asks_for(decl.name, true)) {
            Some(decl) => Some(format!(
                "`{}` lacks its prefix: write `{}`",
                decl.local, decl.name
            )),
            None => self.help.map(str::to_owned),
        }
    }

    fn fix(&self, view: View) -> Option<Change> {
        let mut names = view.element.attributes.iter().map(|it| &it.name);
        let is_demanded = |name: &&Name| {
            view.meant_by(name)
                .is_some_and(|it| self.demand.asks_for(it.name, true))
        };
        view.respell(Part::Attribute, names.find(is_demanded)?)
    }

    fn span(&self, view: View) -> Option<Span> {
        let place = self.place.as_ref()?;
        let mut ends = place.follow(view).elements.into_iter();
        ends.find_map(|end| match place.field {
            Field::Attribute(name) => Some(end.attribute(name)?.name.span),
            Field::Text => Some(end.span()),
        })
    }
}

impl Constraint for Requirement {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn first_target(&self) -> Option<u32> {
        self.first_target
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if self.is_reported(view, findings.edition) {
            findings.report(self.rule, self.span(view).unwrap_or(view.span()), || {
                let name = format!("`<{}>`", view.decl.name);
                Message {
                    help: self.advice(view),
                    ..Message::new(self.message.replace("{}", &name))
                }
                .fix(self.fix(view))
            });
        }
    }

    fn misses(&self, attribute: &str, view: View, edition: &str) -> bool {
        self.demand.asks_for(attribute, true) && self.is_reported(view, edition)
    }

    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let is_broken = self.is_broken(editor.view());
        if is_broken && !self.demand.make(true, editor, rng) {
            self.premise.make(false, editor, rng);
        }
        is_broken
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        (self.preparation)(editor, rng);
        self.premise.make(true, editor, rng);
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        self.premise.make(true, editor, rng)
            && self.demand.make(false, editor, rng)
            && self.premise.holds(editor.view()) == Some(true)
            && !(self.excuse)(editor.view())
    }
}
