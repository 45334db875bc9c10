//! Applies the rules that depend on the target version.

use crate::diagnostic::{Findings, Message};
use crate::schema::xml::View;
use crate::schema::xml::constraint::Constraint;

/// `first` is the first target to which the constraint applies.
pub fn check(constraint: &dyn Constraint, first: u32, view: View, findings: &mut Findings) {
    let Some(target) = view.target else {
        return note_if_skipped(constraint, first, view, findings);
    };
    if target < first {
        return;
    }
    let earlier = findings.kept.len();
    constraint.check(view, findings);
    if let Some(project) = view.project.filter(|it| it.target() == Some(target)) {
        for finding in &mut findings.kept[earlier..] {
            let message = std::mem::replace(&mut finding.message, Message::new(""));
            finding.message = project.show_target(message);
        }
    }
}

fn note_if_skipped(constraint: &dyn Constraint, first: u32, view: View, findings: &mut Findings) {
    let rule = constraint.rule();
    let Some(skipped) = &mut findings.skipped else {
        return;
    };
    if skipped.contains(&rule) || findings.ignored.contains(&rule) {
        return;
    }
    let mut trial = Findings {
        edition: findings.edition,
        ..Findings::default()
    };
    constraint.check(
        View {
            target: Some(first),
            ..view
        },
        &mut trial,
    );
    if (trial.kept.iter()).any(|it| !findings.suppressions.cover(it.rule, it.span)) {
        skipped.push(rule);
    }
}
