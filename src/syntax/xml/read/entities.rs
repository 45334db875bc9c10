//! Expands references to the entities that the DOCTYPE declares.

use std::cell::Cell;
use std::rc::Rc;

use super::text::predefined;
use super::{Reader, Step, Stop};
use crate::diagnostic::{Message, quoted};
use crate::syntax::limits::MAX_DEPTH;
use crate::syntax::rules::TOO_DEEP;
use crate::syntax::xml::rules::{ENTITY, EXTERNAL_ENTITY};

/// The HTML entities that people write in manifests by mistake.
const HTML_ENTITIES: &[(&str, char)] = &[
    ("&nbsp;", '\u{a0}'),
    ("&copy;", '©'),
    ("&reg;", '®'),
    ("&trade;", '™'),
    ("&ndash;", '–'),
    ("&mdash;", '—'),
    ("&hellip;", '…'),
    ("&rsquo;", '’'),
];

pub struct Entity {
    /// The replacement text. `None` for an external entity.
    pub text: Option<String>,
    pub is_being_expanded: Cell<bool>,
}

impl Reader<'_, '_> {
    /// Calls `read` on the text of the entity that `&name;` or `%name;` refers to.
    pub(super) fn expand(
        &mut self,
        reference: &str,
        read: impl FnOnce(&mut Self, &str) -> Step,
    ) -> Step {
        let name = &reference[1..reference.len() - 1];
        let is_parameter = reference.starts_with('%');
        let entity = self.dtd.entities(is_parameter).get(name).map(Rc::clone);
        let Some((entity, Some(text))) = entity.as_ref().map(|it| (it, &it.text)) else {
            self.unavailable(reference, entity.is_some());
            // A parameter entity might have declared anything.
            return if is_parameter { Err(Stop) } else { Ok(()) };
        };

        if entity.is_being_expanded.replace(true) {
            let message = || format!("the entity {} refers to itself", quoted(name));
            return Err(self.report(&ENTITY, reference, message));
        }
        if self.entity_depth == MAX_DEPTH {
            let message = || format!("entities are nested more than {MAX_DEPTH} deep");
            return Err(self.report(&TOO_DEEP, reference, message));
        }
        self.outermost_reference = self.span(reference);
        self.count_expansion(text.len(), self.outermost_reference, "entities")?;
        self.entity_depth += 1;
        read(self, text)?;
        self.entity_depth -= 1;
        entity.is_being_expanded.set(false);
        Ok(())
    }

    fn unavailable(&mut self, reference: &str, is_external: bool) {
        let shown = || quoted(reference);
        let help = "declare the entity's text in the DOCTYPE, or write it in place";
        let must_be_declared = self.dtd.is_standalone || reference.starts_with('%');
        if is_external {
            self.report(&EXTERNAL_ENTITY, reference, || {
                let message = format!(
                    "{} refers to an external entity, which is never read",
                    shown()
                );
                Message::new(message).help(help)
            });
        } else if self.dtd.has_external_subset && !must_be_declared {
            self.report(&EXTERNAL_ENTITY, reference, || {
                let message = format!("{} needs the external DTD, which is never read", shown());
                Message::new(message).help(help)
            });
        // XML 1.0, section 4.1, excuses an undeclared entity once a parameter entity was used.
        } else if must_be_declared || !self.dtd.uses_parameter_entities {
            self.report(&ENTITY, reference, || undeclared(reference));
            if !self.is_last_kept {
                return;
            }
            let lower_case = reference.to_ascii_lowercase();
            if let Some(c) = html_character(reference) {
                self.propose_text(reference, &format!("&#{};", u32::from(c)));
            } else if predefined(&lower_case).is_some() {
                self.propose_text(reference, &lower_case);
            }
        }
    }
}

pub fn html_character(reference: &str) -> Option<char> {
    let found = HTML_ENTITIES.iter().find(|(it, _)| *it == reference);
    found.map(|&(_, c)| c)
}

fn undeclared(reference: &str) -> Message {
    let message = Message::new(format!("the entity {} is not declared", quoted(reference)));
    match html_character(reference) {
        Some(c) => message.help(format!(
            "XML does not know the entities of HTML; write `&#{};`",
            u32::from(c)
        )),
        None => message.help(
            "XML itself knows only `&amp;`, `&lt;`, `&gt;`, `&quot;` and `&apos;`; \
             declare any other in the DOCTYPE",
        ),
    }
}
