//! Checks an XML document against a schema.

mod missing;
mod normal;
mod target;
mod text;
mod unknown;
mod walk;
mod whole;

pub use normal::normal_form;
pub use whole::check_whole;

use crate::diagnostic::{Change, Findings, Message, in_other_case, quoted};
use crate::schema::xml::{Schema, View};
use crate::syntax::xml::{Document, Element, Leaf, Name, Node};

/// `view` is that of the root.
fn check(schema: &Schema, document: &Document, view: View, findings: &mut Findings) {
    let (root, expected) = (&document.root, schema.root.name);
    if root.name.local() != expected {
        return findings.report(schema.root_rule, root.name.span, || {
            let found = quoted(&root.name.qualified);
            Message::new(format!(
                "the root element is {found}; expected `{expected}`"
            ))
            .suggest(root.name.local(), [expected])
            .fix(name_in_other_case(&root.name, expected))
        });
    }
    check_prolog(schema, &document.prolog, findings);
    check_declarations(schema, root, findings);
    walk::check(schema, view, findings);
}

fn name_in_other_case(name: &Name, expected: &str) -> Option<Change> {
    let meant = in_other_case(name.local(), [expected])?;
    name.with_local(meant).map(Change::ElementName)
}

fn check_prolog(schema: &Schema, prolog: &[Node], findings: &mut Findings) {
    let Some(rule) = schema.leading_comment_rule else {
        return;
    };
    for node in prolog {
        if let Node::Leaf(Leaf::Comment, comment) = node {
            findings.report(rule, comment.span, || {
                Message::new(format!("a comment stands before `<{}>`", schema.root.name))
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
                Message::new(format!(
                    "`<{}>` does not declare `xmlns:{prefix}`",
                    schema.root.name
                ))
                .help(format!("add `xmlns:{prefix}=\"{namespace}\"`"))
                .fix([Change::Declaration(known.as_ref().into())])
            });
        }
    }
}
