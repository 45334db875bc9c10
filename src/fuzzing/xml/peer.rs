//! Compares our reading with roxmltree's, allowing for where it departs from the XML
//! specifications.

use roxmltree::{Error, NodeType, ParsingOptions};

use super::Outcome;
use crate::diagnostic::{Finding, Findings};
use crate::syntax::xml::{Document, Element, Leaf, Node, read, rules};

/// What both readers know of a node.
#[derive(Debug, PartialEq)]
enum Item<'a> {
    Element {
        /// The namespace and the local name.
        name: [&'a str; 2],
        /// The namespace, the local name and the value.
        attributes: Vec<[&'a str; 3]>,
        children: Vec<Item<'a>>,
    },
    Text(&'a str),
    Comment(&'a str),
    Instruction([&'a str; 2]),
}

pub fn compare(text: &str, ours: Outcome) {
    if is_beyond_peer(text) || ours.is_err_and(|finding| peer_overlooks(text, finding)) {
        return;
    }
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    let prepared = prepare(text);
    let theirs = roxmltree::Document::parse_with_options(&prepared, options);
    match (ours, theirs) {
        (Ok(ours), Ok(theirs)) => {
            let (mut ours, mut theirs) = (our_items(ours), their_items(theirs.root()));
            // roxmltree keeps the comments and processing instructions of a DOCTYPE, and we do not.
            if text.contains("<!DOCTYPE") {
                for items in [&mut ours, &mut theirs] {
                    items.retain(|it| matches!(it, Item::Element { .. }));
                }
            }
            assert_eq!(ours, theirs, "roxmltree reads other values in:\n{text}");
        }
        (Ok(_), Err(error)) if peer_refuses_wrongly(&error) => {}
        (Ok(_), Err(error)) => panic!("only roxmltree refuses ({error}):\n{text}"),
        (Err(finding), Ok(_)) => panic!("only we refuse ({}):\n{text}", finding.message.text),
        (Err(_), Err(_)) => {}
    }
}

/// The same document, spelt so that roxmltree gets it right. It normalises only some line ends,
/// skips a byte-order mark of its own accord, and wants a space after `<?xml`.
fn prepare(text: &str) -> String {
    let mut text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.starts_with("<?xml\n") || text.starts_with("<?xml\t") {
        text.replace_range(.."<?xml ".len(), "<?xml ");
    }
    format!("\u{feff}{text}")
}

/// Whether the document may use something that roxmltree misreads.
fn is_beyond_peer(text: &str) -> bool {
    let doctype = text.find("<!DOCTYPE").map_or("", |start| &text[start..]);
    let subset = &doctype[..doctype.rfind(']').unwrap_or(0)];
    // roxmltree applies no attribute list, expands no parameter entity, ends a notation at any `>`,
    // and expands the references in an entity at the wrong time.
    let misread = ["<!ATTLIST", "%", "<!NOTATION", "&#", "&lt;"];
    // It also takes the attribute `prefix:xmlns` for `xmlns`.
    misread.iter().any(|it| subset.contains(it)) || text.contains(":xmlns")
}

/// Whether roxmltree has no check for this error.
fn peer_overlooks(text: &str, finding: &Finding) -> bool {
    let (rule, range) = (finding.rule, finding.span.range());
    let (before, at) = (&text[..range.start], &text[range]);
    let is_entity = at.starts_with('&') && !at.starts_with("&#") && before.contains("<!ENTITY");
    // Our limits.
    rule.id().starts_with("input/")
        // The keys and values in the XML declaration.
        || (*rule == rules::DECLARATION && text.starts_with("<?xml") && !before.contains("?>"))
        // A colon in the target of a processing instruction, or no space after it.
        || (*rule == rules::INSTRUCTION && at != "<?" && !at.eq_ignore_ascii_case("xml"))
        // A name that starts with a colon.
        || ([&rules::NAME, &rules::NESTING].contains(&rule) && at.starts_with(':'))
        // A prefix for the empty namespace, and a second declaration of `xml`.
        || (*rule == rules::NAMESPACE_DECLARATION && at.is_empty())
        || (*rule == rules::DUPLICATE_ATTRIBUTE && before.matches("xmlns:xml").count() > 1)
        // Most of a DOCTYPE, and whether the text of an entity is well-formed by itself.
        || ends_inside_doctype(before)
        || is_entity
}

fn ends_inside_doctype(text: &str) -> bool {
    let mut findings = Findings::default();
    read(text, &mut findings);
    findings.kept.iter().any(|it| *it.rule == rules::DOCTYPE)
}

/// Whether the error is one of roxmltree's own limits, or about the prefix `xml` on an element.
fn peer_refuses_wrongly(error: &Error) -> bool {
    match error {
        Error::UnknownNamespace(prefix, _) => prefix == "xml",
        _ => matches!(
            error,
            Error::EntityReferenceLoop(_)
                | Error::AttributesLimitReached
                | Error::NamespacesLimitReached
        ),
    }
}

fn our_items<'a>(document: &'a Document) -> Vec<Item<'a>> {
    let mut items = Vec::from_iter(document.prolog.iter().map(our_item));
    items.push(our_element(&document.root));
    items.extend(document.epilog.iter().map(our_item));
    items
}

fn our_item<'a>(node: &'a Node) -> Item<'a> {
    match node {
        Node::Element(element) => our_element(element),
        Node::Leaf(Leaf::Text, text) => Item::Text(&text.text),
        Node::Leaf(Leaf::Comment, comment) => Item::Comment(&comment.text),
        Node::Leaf(Leaf::Instruction, instruction) => {
            let parts = instruction.text.split_once([' ', '\t', '\n']);
            let (target, rest) = parts.unwrap_or((&instruction.text, ""));
            Item::Instruction([target, rest.trim_ascii_start()])
        }
    }
}

fn our_element<'a>(element: &'a Element) -> Item<'a> {
    let attributes = element.attributes.iter();
    Item::Element {
        name: [&element.name.namespace, element.name.local()],
        attributes: attributes
            .map(|it| [&*it.name.namespace, it.name.local(), &*it.value.text])
            .collect(),
        children: element.children.iter().map(our_item).collect(),
    }
}

/// Leaves out the indentation between elements, as our tree does.
fn their_items<'a>(parent: roxmltree::Node<'a, '_>) -> Vec<Item<'a>> {
    let text = |node: &roxmltree::Node<'a, '_>| node.text().unwrap_or_default();
    let mut texts = parent.children().filter(|it| it.is_text());
    let has_layout =
        parent.first_element_child().is_some() && texts.all(|it| text(&it).trim_ascii().is_empty());
    let item = |node: roxmltree::Node<'a, '_>| match node.node_type() {
        NodeType::Text if has_layout || text(&node).is_empty() => None,
        NodeType::Text => Some(Item::Text(text(&node))),
        NodeType::Comment => Some(Item::Comment(text(&node))),
        NodeType::PI => {
            (node.pi()).map(|it| Item::Instruction([it.target, it.value.unwrap_or("")]))
        }
        NodeType::Element | NodeType::Root => Some(their_element(node)),
    };
    parent.children().filter_map(item).collect()
}

fn their_element<'a>(node: roxmltree::Node<'a, '_>) -> Item<'a> {
    let name = node.tag_name();
    Item::Element {
        name: [name.namespace().unwrap_or(""), name.name()],
        attributes: (node.attributes())
            .map(|it| [it.namespace().unwrap_or(""), it.name(), it.value()])
            .collect(),
        children: their_items(node),
    }
}
