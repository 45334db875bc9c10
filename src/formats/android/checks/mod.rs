//! The cross-field rules that the tables cannot state.

pub mod activities;
pub mod classes;
pub mod components;
pub mod declarations;
pub mod duplicates;
pub mod filters;
pub mod links;
pub mod metadata;
pub mod permissions;
pub mod providers;
pub mod system;

use super::rules::SDK_ORDER;
use super::values::literal;
use crate::diagnostic::Message;
use crate::rng::Rng;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

pub const NAME: &str = "android:name";

pub fn number(view: View, attribute: &str) -> Option<i64> {
    literal::integer(view.value(attribute)?)
}

/// The children that have one of `names` and stay in the merged manifest.
pub fn kept<'t>(parent: View<'t>, names: &[&str]) -> impl Iterator<Item = View<'t>> {
    parent
        .children_among(names)
        .filter(|child| !child.is_partial())
}

/// Adds a child with these attributes.
fn add<'d, 'a>(
    parent: &'d mut Editor<'_, 'a>,
    name: &str,
    attributes: &[(&str, &str)],
    rng: &mut Rng,
) -> Option<Editor<'d, 'a>> {
    let mut child = parent.add(name, rng)?;
    attributes
        .iter()
        .for_each(|&(name, text)| child.set(name, text));
    Some(child)
}

/// Applies to `<manifest>`.
pub fn sdk_order() -> Search {
    const MINIMUM: &str = "android:minSdkVersion";
    fn hit(sdk: View) -> Option<Hit> {
        let minimum = number(sdk, MINIMUM)?;
        ["android:targetSdkVersion", "android:maxSdkVersion"]
            .into_iter()
            .find_map(|name| {
                let level = number(sdk, name).filter(|&level| level < minimum)?;
                let message = Message::new(format!(
                    "`{name}` is {level}, below the minimum of {minimum}"
                ));
                Some(Hit::at(sdk, name, message))
            })
    }
    let inject = |manifest: &mut Editor, rng: &mut Rng| {
        let mut sdk = manifest.ensure("uses-sdk", rng)?;
        sdk.set(MINIMUM, "21");
        sdk.set(
            rng.pick(["android:targetSdkVersion", "android:maxSdkVersion"]),
            "20",
        );
        Some(())
    };
    Search::new(
        &SDK_ORDER,
        |manifest| kept(manifest, &["uses-sdk"]).filter_map(hit).collect(),
        inject,
    )
    .repaired_by(|manifest, _| {
        manifest
            .children("uses-sdk")
            .for_each(|mut sdk| sdk.remove(MINIMUM))
    })
}
