//! Checks the sizes of widgets against the profiles.

use crate::diagnostic::{Findings, Rule, quoted};
use crate::formats::tizen::rules::WEARABLE_SIZE;
use crate::formats::tizen::values::{ORIGINAL_SIZES, SIZES};
use crate::rng::Rng;
use crate::schema::xml::constraint::{Condition, Constraint, all, is, not, present, some};
use crate::schema::xml::{Editor, View};

const WEARABLE_SIZE_NAME: &str = SIZES[0];

/// The elements that lead from the root to the size of a widget.
const SIZE_HOLDERS: &[&str] = &["widget-application", "widget-class", "support-size"];

/// A package for wearables alone has only widgets of the size that they can show.
pub struct WearableSizes {
    is_for_wearables_alone: Condition,
}

impl WearableSizes {
    pub fn new() -> Self {
        let other_profile = some("profile", not(is("@name", &["wearable"])));
        Self {
            is_for_wearables_alone: all([not(other_profile), present("profile")]),
        }
    }

    fn applies_to(&self, root: View) -> bool {
        self.is_for_wearables_alone.holds(root) == Some(true)
    }
}

/// An unknown size has a finding of its own.
fn is_mobile_size(view: View) -> bool {
    view.text()
        .is_some_and(|size| size != WEARABLE_SIZE_NAME && SIZES.contains(&&*size))
}

fn report_mobile_sizes(parent: View, findings: &mut Findings) {
    for child in parent.children_among(SIZE_HOLDERS) {
        if is_mobile_size(child) {
            findings.report(&WEARABLE_SIZE, child.text_span(), || {
                let size = quoted(&child.text().unwrap_or_default());
                format!(
                    "the size is {size}, but the only profile is `wearable`; \
                     expected `{WEARABLE_SIZE_NAME}`"
                )
            });
        }
        report_mobile_sizes(child, findings);
    }
}

/// Says whether there was a size to change.
fn shrink_mobile_sizes(parent: &mut Editor) -> bool {
    let mut changed = is_mobile_size(parent.view());
    if changed {
        parent.set_text(WEARABLE_SIZE_NAME);
    }
    for mut child in parent.reborrow().into_children() {
        changed |= SIZE_HOLDERS.contains(&child.decl.name) && shrink_mobile_sizes(&mut child);
    }
    changed
}

fn enlarge_a_size(root: &mut Editor, rng: &mut Rng) -> Option<()> {
    let mut widget = root.child("widget-application")?;
    let mut holder = match widget.view().child("widget-class") {
        Some(_) if rng.one_in(2) => widget.child("widget-class")?,
        _ => widget,
    };
    let size = *rng.choose(&ORIGINAL_SIZES[1..])?;
    holder.child("support-size")?.set_text(size);
    Some(())
}

impl Constraint for WearableSizes {
    fn rule(&self) -> &'static Rule {
        &WEARABLE_SIZE
    }

    fn check(&self, root: View, findings: &mut Findings) {
        if self.applies_to(root) {
            report_mobile_sizes(root, findings);
        }
    }

    fn repair(&self, root: &mut Editor, _: &mut Rng) -> bool {
        self.applies_to(root.view()) && shrink_mobile_sizes(root)
    }

    fn prepare(&self, root: &mut Editor, rng: &mut Rng) {
        root.ensure("widget-application", rng);
        root.ensure("profile", rng);
        self.is_for_wearables_alone.make(true, root, rng);
    }

    fn violate(&self, root: &mut Editor, rng: &mut Rng) -> bool {
        self.applies_to(root.view()) && enlarge_a_size(root, rng).is_some()
    }
}
