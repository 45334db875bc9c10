//! The built-in apps that use extensions, and their ids.

use crate::diagnostic::{Findings, Rule, quoted};
use crate::formats::windows_phone::rules::{EXTENSION_CONSUMER, SEARCH_CONSUMER};
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{Editor, View};

/// An `<Extension>` that one of these apps uses has that app's id.
pub struct Consumers {
    /// Each id with the names of its extensions. A name that ends in `_` is a prefix.
    apps: &'static [(&'static str, Words)],
    rule: &'static Rule,
}

pub const SEARCH_CONSUMERS: Consumers = Consumers {
    apps: &[("{5B04B775-356B-4AA0-AAF8-6491FFEA5661}", &["Bing_"])],
    rule: &SEARCH_CONSUMER,
};

pub const BUILT_IN_CONSUMERS: Consumers = Consumers {
    apps: &[
        (
            "{5B04B775-356B-4AA0-AAF8-6491FFEA5631}",
            &["Camera_Capture_App"],
        ),
        (
            "{5B04B775-356B-4AA0-AAF8-6491FFEA5632}",
            &[
                "Photos_Extra_",
                "Photos_Rich_Media_Edit",
                "Photos_Auto_Upload",
            ],
        ),
        (
            "{5B04B775-356B-4AA0-AAF8-6491FFEA5683}",
            &["Wallet_app_membership"],
        ),
        ("{111DFF24-AA15-4A96-8006-2BFF8122084F}", &["LockScreen_"]),
        (
            "{bedab396-3404-490c-822e-13309c687e97}",
            &["People_Connect", "People_Connect_Manual", "Photos"],
        ),
    ],
    rule: &EXTENSION_CONSUMER,
};

impl Consumers {
    /// The id that the extension should have, if it has a different one.
    fn missed_id(&self, extension: View) -> Option<&'static str> {
        let (name, found) = (
            extension.value("ExtensionName")?,
            extension.value("ConsumerID")?,
        );
        let covers =
            |known: &&str| name == *known || (known.ends_with('_') && name.starts_with(known));
        let &(id, _) = self
            .apps
            .iter()
            .find(|(_, names)| names.iter().any(covers))?;
        let [bare_id, bare_found] = [id, found].map(|guid| guid.trim_matches(['{', '}']));
        (!bare_id.eq_ignore_ascii_case(bare_found)).then_some(id)
    }
}

impl Constraint for Consumers {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if let (Some(id), Some(found)) = (self.missed_id(view), view.attribute("ConsumerID")) {
            findings.report(self.rule, found.value.span, || {
                let name = quoted(view.value("ExtensionName").unwrap_or_default());
                let found = quoted(&found.value.text);
                format!("`ConsumerID` is {found}; expected `{id}` for {name}")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let id = self.missed_id(editor.view());
        id.map(|id| editor.set("ConsumerID", id)).is_some()
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        if let Some(name) = rng
            .choose(self.apps)
            .and_then(|(_, names)| rng.choose(names))
        {
            let ending = if name.ends_with('_') { "Notes" } else { "" };
            editor.set("ExtensionName", format!("{name}{ending}"));
            editor.set_sample("ConsumerID", rng);
        }
        self.missed_id(editor.view()).is_some()
    }
}
