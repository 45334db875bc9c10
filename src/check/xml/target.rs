//! Applies the rules that depend on the target version.

use crate::diagnostic::{Fault, Findings};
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
            let fault = std::mem::replace(&mut finding.fault, Fault::new(""));
            finding.fault = project.show_target(fault);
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
    if !trial.kept.is_empty() {
        skipped.push(rule);
    }
}
