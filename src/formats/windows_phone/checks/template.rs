//! The primary tile's choice of a template.

use crate::diagnostic::{Findings, Message, Rule};
use crate::formats::windows_phone::rules::TILE_TEMPLATE;
use crate::formats::windows_phone::tables::TEMPLATES;
use crate::rng::Rng;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{Editor, View};

/// A `<PrimaryToken>`, whose children are all templates, has one kind of child.
pub struct OneTemplate;

impl Constraint for OneTemplate {
    fn rule(&self) -> &'static Rule {
        &TILE_TEMPLATE
    }

    fn check(&self, view: View, findings: &mut Findings) {
        let mut templates = view.all_children();
        let Some(first) = templates.next().map(|it| it.decl.name) else {
            return findings.report(self.rule(), view.span(), || {
                Message::new("`<PrimaryToken>` has no template")
                    .help("add a `<TemplateFlip>`, `<TemplateIconic>` or `<TemplateCycle>`")
            });
        };
        if let Some(second) = templates.find(|it| it.decl.name != first) {
            findings.report(self.rule(), second.span(), || {
                let second = second.decl.name;
                format!("`<PrimaryToken>` has both `<{first}>` and `<{second}>`; expected one")
            });
        }
    }

    /// Keeps the last kind, since that is the one that another edit has just added.
    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let before = editor.element.children.len();
        match editor.view().all_children().last().map(|it| it.decl.name) {
            Some(last) => editor.retain_children(|child| child.decl.name == last),
            None => return editor.add(rng.pick(TEMPLATES), rng).is_some(),
        }
        editor.element.children.len() != before
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        if editor.add(rng.pick(TEMPLATES), rng).is_none() {
            editor.retain_children(|_| false);
        }
        true
    }
}
