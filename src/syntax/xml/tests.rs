//! What the conformance cases cannot show: wording, exact places, the tree and the writer.

use super::*;
use crate::diagnostic::{Findings, Span};
use crate::rng::{Rng, seeded_bytes};
use crate::syntax::decode::decode;

fn parse(text: &str) -> Document<'_> {
    let mut findings = Findings::default();
    let document = read(text, &mut findings);
    assert_eq!(findings.errors, 0, "{:?}", findings.kept);
    document.unwrap()
}

fn canonical(text: &str) -> String {
    write_markup(&parse(text), &Style::canonical())
}

/// Checks the one finding on `marked`, whose place is between `⟦` and `⟧`.
fn assert_says(marked: &str, cause: &str, help: &str) {
    let mut text = marked.replace(['⟦', '⟧'], "");
    let mut findings = Findings::default();
    read(&text, &mut findings);
    let [finding] = &findings.kept[..] else {
        panic!("{marked}: {:?}", findings.kept);
    };
    text.insert(finding.span.range().end, '⟧');
    text.insert(finding.span.range().start, '⟦');
    assert_eq!(text, marked);
    let message = &finding.message;
    let has_help = message.help.as_ref().is_some_and(|it| it.contains(help));
    assert!(message.text.contains(cause) && has_help, "{message:?}");
}

#[test]
#[rustfmt::skip]
fn a_common_mistake_gets_its_place_its_cause_and_its_help() {
    assert_says("\r\n⟦<?xml⟧ version='1.0'?><a/>", "a blank line", "delete all");
    assert_says("<!---->⟦<?xml⟧ version='1.0'?><a/>", "a comment", "move the comment");
    assert_says("\u{feff}⟦<?xml⟧ version='1.0'?><a/>", "byte-order mark", "delete all");
    assert_says("<a>漢 ⟦&⟧ b</a>", "bare `&`", "`&amp;`");
    assert_says("<a b='?c=1⟦&d⟧=2'/>", "bare `&`", "`&amp;`");
    assert_says("<a>⟦&nbsp;⟧</a>", "not declared", "`&#160;`");
    assert_says("<a b=⟦“⟧it’s”/>", "curly quote", "straight");
    assert_says("<a ⟦b⟧=\"c” d=\"e\"/>", "no closing quote", "curly quote");
    assert_says("<a b=\"say \"⟦h⟧i\"\"/>", "ends before", "`&quot;`");
    assert_says("<a⟦\u{a0}⟧\u{a0}b='c'/>", "non-breaking space", "ordinary space");
    assert_says("<a/>⟦\u{a0}⟧", "non-breaking space", "ordinary space");
    assert_says("<a>1 ⟦<⟧ 2</a>", "not followed by the name", "`&lt;`");
    assert_says("<a>\r<b>\r\n</⟦a⟧>", "expected `</b>`", "on line 2");
    assert_says("<a xmlns:android='u' ⟦andriod:b⟧=''/>", "not declared", "`android`?");
    assert_says("<!DOCTYPE a [<!ENTITY e '<b>'>]><a>⟦&e;⟧</a>", "never closed", "`</b>`");
}

#[test]
fn reading_goes_on_after_a_fault_that_leaves_the_structure_clear() {
    let text = "<a b=c d='1' d='2'>&e;<!-- -- -->\u{1}]]><f g='<'/></a>h";
    let mut findings = Findings::default();
    let document = read(text, &mut findings).unwrap();
    let rules = findings.kept.iter().map(|it| &it.rule.id()["xml/".len()..]);
    assert_eq!(
        rules.collect::<Vec<_>>().join(" "),
        "attribute duplicate-attribute entity comment character cdata attribute root"
    );
    assert!(document.is_equivalent(&parse("<a b='c' d='1'><f g=''/></a>")));
}

#[test]
fn nothing_more_is_said_about_a_damaged_value() {
    let mut findings = Findings::default();
    let document = read("<a b='&' c='d'/>", &mut findings).unwrap();
    let mut is_heard = |span: Span| {
        let errors = findings.errors;
        findings.report(&rules::NAME, span, || "a later finding");
        findings.errors > errors
    };
    let attributes = document.root.attributes.iter();
    let heard: Vec<_> = attributes.map(|it| is_heard(it.value.span)).collect();
    assert_eq!(heard, [false, true]);
}

#[test]
fn every_name_and_value_has_its_span() {
    let text = "<p:é xmlns:p='u' b = \"c&amp;\">d<![CDATA[e]]>f<!--g--></p:é>";
    let root = parse(text).root;
    let [
        Node::Leaf(Leaf::Text, joined),
        Node::Leaf(Leaf::Comment, comment),
    ] = &root.children[..]
    else {
        panic!("{root:?}");
    };
    let Attribute { name, value } = &root.attributes[0];
    let namespace = &root.bindings[0].namespace;
    let spans = [
        root.name.span,
        namespace.span,
        name.span,
        value.span,
        joined.span,
        comment.span,
    ];
    assert_eq!(
        spans.map(|it| &text[it.range()]),
        ["p:é", "u", "b", "c&amp;", "d<![CDATA[e]]>f", "g"]
    );
}

#[test]
fn the_innermost_binding_counts_however_many_there_are() {
    let bindings: String = (0..40).map(|n| format!(" xmlns:p{n}='outer'")).collect();
    let uses = "<p0:b/><p39:b/>";
    let text = format!("<a{bindings}><b xmlns:p0='inner' xmlns:p39='inner'>{uses}</b>{uses}</a>");
    let root = parse(&text).root;
    let inner = root.elements().next().unwrap();
    let elements = inner.elements().chain(root.elements().skip(1));
    let namespaces: Vec<_> = elements.map(|it| &*it.name.namespace).collect();
    assert_eq!(namespaces, ["inner", "inner", "outer", "outer"]);
}

#[test]
fn long_lists_keep_their_order_and_their_repeats_are_found() {
    let attributes: String = (0..2000).map(|n| format!(" a{n}=\"\"")).collect();
    let children: String = (0..2000).map(|n| format!("<c{n} /> ")).collect();
    let text = format!("<a><b /><c>{children}x</c>y</a>");
    assert_eq!(canonical(&text), format!("{text}\n"));
    let repeat = format!("<a{attributes} ⟦a7⟧=''/>");
    assert_says(&repeat, "already has", "keep only one");
}

#[test]
fn the_writer_changes_layout_and_nothing_else() {
    assert_eq!(
        canonical("<!--a--><b xmlns='u'> <c d='&#9;\"'>\r\n</c><e> <f/>g&#13;</e><?h?></b>"),
        "<!--a-->\n<b xmlns=\"u\">\n    <c d=\"&#9;&quot;\">\n</c>\n    <e> <f />g&#13;</e>\n    \
         <?h?>\n</b>\n"
    );
}

#[test]
fn a_random_style_keeps_to_its_encodings_and_their_own_names() {
    let (document, allowed) = (parse("<a b='é漢'/>"), ["UTF-16", "ISO-8859-1", "US-ASCII"]);
    for seed in 0..100 {
        let style = Style::random(&mut Rng::new(&seeded_bytes(seed, 32)), &allowed);
        let bytes = write(&document, &style);
        let source = decode(&bytes, None, &mut Findings::default());
        assert!(allowed.contains(&source.encoding) && source.alias().is_none());
        assert!(
            parse(&source.text).is_equivalent(&document),
            "{}",
            source.text
        );
    }
}

#[test]
fn binding_makes_every_name_of_a_built_tree_resolve() {
    let mut root = Element::new(Name::new("p:a", "one"));
    for (name, namespace) in [("p:b", "two"), ("c", "one"), ("q:lang", XML_NAMESPACE)] {
        let (name, value) = (Name::new(name, namespace), Text::default());
        root.attributes.push(Attribute { name, value });
    }
    let child = Element::new(Name::new("p:d", ""));
    root.children.push(Node::Element(child));
    bind_namespaces(&mut root);
    let document = Document {
        root,
        ..Document::default()
    };
    let written = write_markup(&document, &Style::canonical());
    assert!(parse(&written).is_equivalent(&document));
}
