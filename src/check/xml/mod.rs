//! Checks an XML document against a schema.

mod missing;
mod normal;
mod stray;
mod text;
mod walk;

pub use normal::normal_form;

use crate::diagnostic::{Fault, Findings, quoted};
use crate::schema::xml::Schema;
use crate::syntax::xml::{Document, Element, Leaf, Node};

pub fn check(schema: &Schema, document: &Document, target: Option<u32>, findings: &mut Findings) {
    let (root, expected) = (&document.root, schema.root.name);
    if root.name.local() != expected {
        return findings.report(schema.root_rule, root.name.span, || {
            let found = quoted(&root.name.qualified);
            Fault::new(format!(
                "the root element is {found}; expected `{expected}`"
            ))
            .suggest(root.name.local(), [expected])
        });
    }
    check_prolog(schema, &document.prolog, findings);
    check_declarations(schema, root, findings);
    walk::check(schema, schema.view(root, target), findings);
}

fn check_prolog(schema: &Schema, prolog: &[Node], findings: &mut Findings) {
    let Some(rule) = schema.leading_comment_rule else {
        return;
    };
    for node in prolog {
        if let Node::Leaf(Leaf::Comment, comment) = node {
            findings.report(rule, comment.span, || {
                Fault::new(format!("a comment stands before `<{}>`", schema.root.name))
                    .help("move it inside the root element")
            });
        }
    }
}

fn check_declarations(schema: &Schema, root: &Element, findings: &mut Findings) {
    for known in &schema.prefixes {
        // A prefix that is bound to something else has a finding of its own.
        if let Some(rule) = known.undeclared_rule
            && !(root.bindings.iter())
                .any(|it| it.namespace.text == known.namespace || it.prefix == known.prefix)
        {
            findings.report(rule, root.name.span, || {
                let (prefix, namespace) = (known.prefix, known.namespace);
                Fault::new(format!(
                    "`<{}>` does not declare `xmlns:{prefix}`",
                    schema.root.name
                ))
                .help(format!("add `xmlns:{prefix}=\"{namespace}\"`"))
            });
        }
    }
}
