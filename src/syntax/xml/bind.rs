//! Declares the namespaces that a built or edited tree uses.

use super::scope::{Scope, XML_NAMESPACE};
use super::{Binding, Element, Name, Text};
use crate::syntax::Str;

/// Adds the bindings that `root` and its descendants lack, so that the prefix of every name
/// resolves to the name's `namespace`. A name whose prefix cannot serve gets another.
pub fn bind_namespaces(root: &mut Element) {
    Binder::default().element(root);
}

#[derive(Default)]
struct Binder<'a> {
    scope: Scope<'a>,
    fresh_prefixes: usize,
}

impl<'a> Binder<'a> {
    fn element(&mut self, element: &mut Element<'a>) {
        let mark = self.scope.mark();
        for binding in &mut element.bindings {
            // A prefix cannot put an element in no namespace, so reset the default namespace here.
            if binding.prefix.is_empty() && element.name.namespace.is_empty() {
                binding.namespace.text = Str::borrowed("");
            }
            let namespace = binding.namespace.text.clone();
            self.scope.bind(binding.prefix.clone(), namespace);
        }

        let added = self.name(&mut element.name, mark);
        element.bindings.extend(added);
        for attribute in &mut element.attributes {
            // The default namespace does not apply to attributes.
            let name = &mut attribute.name;
            if name.namespace.is_empty() {
                name.set_prefix("");
                continue;
            }
            if name.prefix().is_empty() {
                name.set_prefix(&self.fresh_prefix());
            }
            element.bindings.extend(self.name(name, mark));
        }

        for child in element.elements_mut() {
            self.element(child);
        }
        self.scope.restore(mark);
    }

    /// Makes `name` resolve, on the element whose bindings start at `mark`.
    fn name(&mut self, name: &mut Name<'a>, mark: usize) -> Option<Binding<'a>> {
        match &*name.namespace {
            "" => name.set_prefix(""),
            XML_NAMESPACE => name.set_prefix("xml"),
            _ => {}
        }
        let resolves = self.scope.namespace(name.prefix()) == Some(&name.namespace);
        let is_taken = self.scope.is_bound_since(name.prefix(), mark)
            || matches!(name.prefix(), "xml" | "xmlns");
        match (resolves, is_taken) {
            (true, true) => return None,
            (false, true) => name.set_prefix(&self.fresh_prefix()),
            (_, false) => {}
        }

        // An inherited prefix is bound again too, so that no later name of the element takes it.
        let prefix = Str::owned(name.prefix().to_owned());
        let added = (!resolves).then(|| Binding {
            prefix: prefix.clone(),
            namespace: Text::new(name.namespace.clone()),
        });
        self.scope.bind(prefix, name.namespace.clone());
        added
    }

    fn fresh_prefix(&mut self) -> String {
        loop {
            self.fresh_prefixes += 1;
            let prefix = format!("ns{}", self.fresh_prefixes);
            if self.scope.namespace(&prefix).is_none() {
                return prefix;
            }
        }
    }
}
