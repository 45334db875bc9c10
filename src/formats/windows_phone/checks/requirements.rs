//! The place of `<Requirements>` in 7.1.

use crate::diagnostic::{Findings, Rule};
use crate::dice::Dice;
use crate::formats::windows_phone::rules::REQUIREMENTS_PLACE;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{Draft, View};

/// `<Requirements>` is the next section after `<Capabilities>`.
pub struct RequirementsPlace;

/// The first `<Requirements>`, if it is out of place. Without `<Capabilities>` it has no place.
fn misplaced(app: View<'_>) -> Option<View<'_>> {
    let requirements = app.child("Requirements")?;
    app.child("Capabilities")?;
    let earlier = app
        .all_children()
        .take_while(|it| it.row.name != "Requirements");
    let follows = earlier
        .last()
        .is_some_and(|it| it.row.name == "Capabilities");
    (!follows).then_some(requirements)
}

/// Moves the first `<Requirements>` to just after the first section called `name`.
fn move_after(name: &str, draft: &mut Draft) -> Option<()> {
    let position = |name: &str| {
        let mut children = draft.view().placed_children();
        Some(children.find(|(_, child)| child.row.name == name)?.0)
    };
    let (from, anchor) = (position("Requirements")?, position(name)?);
    let requirements = draft.element.children.remove(from);
    let to = anchor + usize::from(anchor < from);
    draft.element.children.insert(to, requirements);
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

    fn mend(&self, draft: &mut Draft, _: &mut Dice) -> bool {
        misplaced(draft.view()).is_some() && move_after("Capabilities", draft).is_some()
    }

    fn prepare(&self, draft: &mut Draft, dice: &mut Dice) {
        draft.ensure("Requirements", dice);
    }

    fn violate(&self, draft: &mut Draft, dice: &mut Dice) -> bool {
        move_after(dice.pick(["Tokens", "Tasks", "IconPath"]), draft);
        misplaced(draft.view()).is_some()
    }
}
