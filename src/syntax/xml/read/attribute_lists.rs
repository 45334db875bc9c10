//! What `<!ATTLIST>` does to the attributes of an element.

use std::collections::{BTreeSet, HashMap};

use super::cursor::Cursor;
use super::dtd_grammar::{self, AttributeDefinition};
use super::names::Written;
use super::{Reader, Step};
use crate::syntax::Str;
use crate::syntax::xml::{Attribute, Binding, Element, split_name};

#[derive(Default)]
pub struct AttributeList<'a> {
    /// Whether each attribute has a type other than CDATA, whose spaces are collapsed.
    is_tokenized: HashMap<Str<'a>, bool>,
    defaults: Vec<Attribute<'a>>,
}

impl<'a> Reader<'a, '_> {
    pub(super) fn attribute_list(&mut self, element: &str, cursor: &mut Cursor) -> Step {
        self.count_nodes(1, self.span(element))?;
        let mut list = self.dtd.attribute_lists.remove(element).unwrap_or_default();
        while let Some(definition) = self.parsed(dtd_grammar::attribute_definition(cursor))? {
            self.declare_attribute(&mut list, &definition)?;
        }
        if !list.is_tokenized.is_empty() {
            self.dtd.attribute_lists.insert(self.keep(element), list);
        }
        Ok(())
    }

    fn declare_attribute(
        &mut self,
        list: &mut AttributeList<'a>,
        definition: &AttributeDefinition,
    ) -> Step {
        let name = self.unresolved_name(Written {
            qualified: definition.name,
            prefix: split_name(definition.name).0,
        });
        self.count_nodes(1, name.span)?;
        let errors = self.errors;
        let default = definition.default.map(|raw| self.attribute_value(raw));
        let default = default.transpose()?;
        self.is_sound &= self.errors == errors;

        if list.is_tokenized.contains_key(&name.qualified) {
            return Ok(());
        }
        (list.is_tokenized).insert(name.qualified.clone(), definition.is_tokenized);
        if let Some(mut value) = default {
            if definition.is_tokenized {
                collapse_spaces(&mut value.text);
            }
            if list.defaults.is_empty() {
                list.defaults.reserve_exact(1);
            }
            list.defaults.push(Attribute { name, value });
        }
        Ok(())
    }

    /// Collapses the spaces of tokenized attributes, and adds the defaults of absent ones.
    #[inline]
    pub(super) fn apply_attribute_list(&mut self, element: &mut Element<'a>) -> Step {
        let Some(list) = self.dtd.attribute_lists.get(&element.name.qualified) else {
            return Ok(());
        };
        for default in list.apply(&mut element.bindings, &mut self.builder.attributes) {
            let bytes = default.name.qualified.len() + default.value.text.len();
            self.count_expansion(bytes, element.name.span, "attribute defaults")?;
            self.add_attribute(element, default)?;
        }
        Ok(())
    }
}

impl<'a> AttributeList<'a> {
    /// Normalises the attributes that an element has, and gives the defaults of those it lacks.
    #[cold]
    fn apply(
        &self,
        bindings: &mut [Binding<'a>],
        attributes: &mut [Attribute<'a>],
    ) -> Vec<Attribute<'a>> {
        let bindings = bindings.iter_mut();
        let bindings = bindings.map(|it| (Str::owned(it.attribute_name()), &mut it.namespace));
        let attributes = attributes.iter_mut();
        let attributes = attributes.map(|it| (Str::borrowed(&*it.name.qualified), &mut it.value));

        let mut present = BTreeSet::new();
        for (name, value) in bindings.chain(attributes) {
            if let Some((name, &is_tokenized)) = self.is_tokenized.get_key_value(&*name) {
                present.insert(name);
                if is_tokenized {
                    collapse_spaces(&mut value.text);
                }
            }
        }
        let defaults = self.defaults.iter();
        let absent = defaults.filter(|it| !present.contains(&it.name.qualified));
        absent.cloned().collect()
    }
}

fn collapse_spaces(value: &mut Str) {
    let mut collapsed = String::new();
    for token in value.split(' ').filter(|token| !token.is_empty()) {
        collapsed.extend([if collapsed.is_empty() { "" } else { " " }, token]);
    }
    if collapsed.len() < value.len() {
        *value = collapsed.into();
    }
}
