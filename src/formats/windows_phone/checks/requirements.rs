//! The place of `<Requirements>` in 7.1.

use crate::diagnostic::{Findings, Rule};
use crate::formats::windows_phone::rules::REQUIREMENTS_PLACE;
use crate::rng::Rng;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{Editor, View};

/// `<Requirements>` is the next section after `<Capabilities>`.
pub struct RequirementsPlace;

/// The first `<Requirements>`, if it is out of place. Without `<Capabilities>`, any place will do.
fn misplaced(app: View<'_>) -> Option<View<'_>> {
    let requirements = app.child("Requirements")?;
    app.child("Capabilities")?;
    let earlier = app
        .all_children()
        .take_while(|it| it.decl.name != "Requirements");
    let follows = earlier
        .last()
        .is_some_and(|it| it.decl.name == "Capabilities");
    (!follows).then_some(requirements)
}

/// Moves the first `<Requirements>` to just after the first section called `name`.
fn move_after(name: &str, editor: &mut Editor) -> Option<()> {
    let position = |name: &str| {
        let mut children = editor.view().placed_children();
        Some(children.find(|(_, child)| child.decl.name == name)?.0)
    };
    let (from, anchor) = (position("Requirements")?, position(name)?);
    let requirements = editor.element.children.remove(from);
    let to = anchor + usize::from(anchor < from);
    editor.element.children.insert(to, requirements);
    Some(())
}

impl Constraint for RequirementsPlace {
    fn rule(&self) -> &'static Rule {
        &REQUIREMENTS_PLACE
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if let Some(requirements) = misplaced(view) {
            findings.report(
                self.rule(),
                requirements.span(),
                || "`<Requirements>` is out of place; expected it directly after `<Capabilities>`",
            );
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        misplaced(editor.view()).is_some() && move_after("Capabilities", editor).is_some()
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure("Requirements", rng);
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        move_after(rng.pick(["Tokens", "Tasks", "IconPath"]), editor);
        misplaced(editor.view()).is_some()
    }
}
