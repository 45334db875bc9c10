//! The DOCTYPE, and the entities that it declares.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::attribute_lists::AttributeList;
use super::cursor::{Cursor, Parse};
use super::dtd_grammar::{self, Declaration};
use super::entities::Entity;
use super::text::Piece;
use super::{Reader, Step};
use crate::diagnostic::Message;
use crate::syntax::Str;
use crate::syntax::xml::rules::DOCTYPE;

/// The DTD's declarations so far. The first one for a name counts.
#[derive(Default)]
pub struct Dtd<'a> {
    is_present: bool,
    pub is_standalone: bool,
    pub has_external_subset: bool,
    pub uses_parameter_entities: bool,
    general_entities: BTreeMap<Str<'a>, Rc<Entity>>,
    parameter_entities: BTreeMap<Str<'a>, Rc<Entity>>,
    /// By the name of the element.
    pub attribute_lists: BTreeMap<Str<'a>, Box<AttributeList<'a>>>,
}

impl<'a> Dtd<'a> {
    pub fn entities(&mut self, are_parameters: bool) -> &mut BTreeMap<Str<'a>, Rc<Entity>> {
        if are_parameters {
            &mut self.parameter_entities
        } else {
            &mut self.general_entities
        }
    }
}

impl<'a> Reader<'a, '_> {
    #[cold]
    pub(super) fn doctype(&mut self, cursor: &mut Cursor) -> Step {
        let keyword = cursor.take("<!DOCTYPE".len());
        if self.dtd.is_present || !self.builder.is_in_prolog() {
            let message = || "a document has at most one DOCTYPE, before its root element";
            return Err(self.report(&DOCTYPE, keyword, message));
        }
        self.dtd.is_present = true;
        let start = *cursor;
        self.dtd.has_external_subset = self.parsed(dtd_grammar::doctype_head(cursor))?;
        self.check_characters(cursor.since(start));
        if cursor.eat("[") {
            self.subset(cursor)?;
            self.parsed(cursor.expect("`]`"))?;
            cursor.space();
        }
        self.parsed(cursor.expect("`>`"))
    }

    pub(super) fn parsed<T>(&mut self, result: Parse<T>) -> Step<T> {
        result.map_err(|expected| self.unexpected(&DOCTYPE, expected.at, expected.what))
    }

    /// Reads declarations up to a `]`, or to the end of a parameter entity.
    fn subset(&mut self, cursor: &mut Cursor) -> Step {
        loop {
            cursor.space();
            if cursor.rest.is_empty() || (self.entity_depth == 0 && cursor.peek() == Some(b']')) {
                return Ok(());
            }
            let start = *cursor;
            match self.parsed(dtd_grammar::declaration(cursor))? {
                Declaration::Comment => _ = self.comment(cursor.since(start))?,
                Declaration::Instruction => _ = self.instruction(cursor.since(start))?,
                Declaration::Inert => _ = self.check_characters(cursor.since(start)),
                Declaration::ConditionalSection => {
                    let message = || "conditional sections are not supported in a DOCTYPE";
                    return Err(self.report(&DOCTYPE, cursor.since(start), message));
                }
                Declaration::ParameterReference => {
                    self.dtd.uses_parameter_entities = true;
                    self.expand(cursor.since(start), |this, text| {
                        this.subset(&mut Cursor::new(text))
                    })?;
                }
                Declaration::Entity {
                    name,
                    is_parameter,
                    value,
                } => {
                    if value.is_none() {
                        self.check_characters(cursor.since(start));
                    }
                    self.declare_entity(name, is_parameter, value)?;
                }
                Declaration::AttributeList(element) => self.attribute_list(element, cursor)?,
            }
        }
    }

    fn declare_entity(&mut self, name: &str, is_parameter: bool, value: Option<&str>) -> Step {
        self.count_nodes(1, self.span(name))?;
        let errors = self.errors;
        let entity = Rc::new(Entity {
            text: value.map(|it| self.replacement_text(it)).transpose()?,
            is_being_expanded: false.into(),
        });
        self.is_sound &= self.errors == errors;
        let name = self.keep(name);
        let entities = self.dtd.entities(is_parameter);
        entities.entry(name).or_insert(entity);
        Ok(())
    }

    /// XML 1.0, section 4.5: character references are expanded now, and entities when this one is
    /// used.
    fn replacement_text(&mut self, value: &str) -> Step<String> {
        if let Some(at) = value.find('%') {
            return Err(self.report(&DOCTYPE, &value[at..=at], || {
                Message::new("a parameter entity cannot be used inside a declaration")
                    .help("write `&#37;` for a percent sign")
            }));
        }
        let mut text = String::new();
        let mut cursor = Cursor::new(value);
        while let Some(piece) = self.next_piece(&mut cursor) {
            match piece {
                Piece::Literal(literal) => text += &self.literal(literal).text,
                Piece::Character(c, _) => text.push(c),
                Piece::Entity(written) => text += written,
            }
        }
        Ok(text)
    }
}
