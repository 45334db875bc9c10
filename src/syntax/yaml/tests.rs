use super::*;
use crate::syntax::limits::{MAX_DEPTH, MAX_EXPANSION, MAX_NODES};

fn rules_broken(text: &str) -> Vec<&'static str> {
    let mut findings = Findings::default();
    read(text, &mut findings);
    findings.kept.iter().map(|it| it.rule.id()).collect()
}

fn documents(text: &str) -> Vec<Document<'_>> {
    read(text, &mut Findings::default()).expect(text)
}

/// Each text has `«` and `»` around the span of its one finding, and is tried with each line end.
fn assert_explains(mistakes: &[(&str, &str)]) {
    for line_end in ["\n", "\r\n", "\r"] {
        for (marked, words) in mistakes {
            let marked = marked.replace('\n', line_end);
            let text = marked.replace(['«', '»'], "");
            let mut findings = Findings::default();
            read(&text, &mut findings);
            let [finding] = &findings.kept[..] else {
                panic!("{text:?} has {:?}", findings.kept);
            };
            let mut found = text.clone();
            found.insert(finding.span.range().end, '»');
            found.insert(finding.span.range().start, '«');
            assert_eq!(found, marked);
            let Message {
                text: message,
                help,
                ..
            } = &finding.message;
            let said = format!("{message}; {}", help.as_ref().expect(message));
            assert!(said.contains(words), "{text:?}: {said}");
        }
    }
}

#[test]
fn a_tab_is_named() {
    let help = "replace the tab with spaces";
    assert_explains(&[
        ("名前:\n«\t»en: x\n", help),
        ("a:\n  b: c\n«\t»d: e\n", help),
        ("a:\n  b: 'c'\n  «\t»d: e\n", help),
        ("a:\n  b: c\n   «\t»d: e\n", help),
        ("a:\n  -«\t»b\n", help),
        ("a: |\n  b\n«\t»c\n", help),
        ("a: |\n «\t»\n b\n", help),
        ("a: b\n«\t»\nc: d\n", "remove the tab"),
    ]);
}

#[test]
fn a_lost_document_start_is_named() {
    let help = "a line of three hyphens";
    assert_explains(&[
        ("%YAML 1.1\n«a:» b\n", help),
        ("a: b\n«--»\nc: d\n", help),
        ("a: b\n«—»\nc: d\n", help),
        ("«--»\na: b\n", help),
        ("a: b\n...\n«c:» d\n", help),
        ("{a: b}\n«{c:» d}\n", help),
        ("a: 'b'\n «---»\nc: d\n", "remove the indentation"),
        ("--- a«:» b\n", "on the next line"),
    ]);
}

#[test]
fn a_character_that_only_looks_right_is_named() {
    assert_explains(&[
        ("ä: «“»b: c”\n", "use straight quotes"),
        ("a: \"b«”»\nc: \"d\"\n", "use straight quotes"),
        ("a: 'b«’»\n", "use straight quotes"),
        ("a:«\u{a0}»b\nc: d\n", "non-breaking space"),
        ("a: b\nc:«\u{a0}»d\n", "non-breaking space"),
        ("a: b\n«\u{a0}»\nc: d\n", "non-breaking space"),
        ("a: 'b'«\u{a0}»\n", "non-breaking space"),
        ("a: b\n---«\u{a0}»\nc: d\n", "non-breaking space"),
        (
            "a:\n  b: c\n«\u{a0}»\u{a0}d: e\n  f: g\n",
            "non-breaking space",
        ),
        ("a:\n  - b\n  -«\u{3000}»c\n", "special space"),
    ]);
}

#[test]
fn other_slips_are_named() {
    assert_explains(&[
        ("«a:b»\nc: d\n", "a space after the colon"),
        ("a: b\n«c = d»\n", "a space after the colon"),
        ("a: b\n c«:» d\n", "the key `c` is indented"),
        ("a: b«:» c\n", "in quotes"),
        ("a:\n    b: c\n  «d:» e\n", "indent the keys of one map"),
        ("a: [b] «c»\n", "expected the end of the line"),
        ("a: «\"b»\nc: d\n", "add the closing quote"),
        ("a: 'it'«s'»\n", "`''`"),
        ("a: «*.png»\n", "in quotes"),
        ("a: \"C:«\\q»ml\"\n", "single quotes"),
        ("a: &base b\nc: «*bsae»\n", "did you mean `base`?"),
        ("«```yaml»\na: b\n```\n", "Markdown code fence"),
        ("a: b\n«```»\n", "Markdown code fence"),
        ("«~~~»\na: b\n~~~\n", "Markdown code fence"),
        ("«% a comment»\na: b\n", "starts with `#`"),
    ]);
}

#[test]
fn reading_goes_on_while_the_meaning_is_plain() {
    let text = "%YAML 1.3\n---\na: b\n\t\na: c\n...\nd: e\n";
    let expected = [
        "yaml/directive",
        "yaml/tab",
        "yaml/duplicate-key",
        "yaml/document-start",
    ];
    let mut found = rules_broken(text);
    found.sort_by_key(|id| expected.iter().position(|it| it == id));
    assert_eq!(found, expected);
    assert_eq!(documents(text).len(), 2);
}

#[test]
fn each_node_spans_its_own_text() {
    let text = "ключ: 'a' # b\nlist: &x\n  - [c, d]  \n  - |\n    e\n\nlast: *x\n";
    let root = &documents(text)[0].root;
    let spans = Vec::from_iter(root.children().map(|it| &text[it.span.range()]));
    let list = "- [c, d]  \n  - |\n    e";
    assert_eq!(spans, ["ключ", "'a'", "list", list, "last", "*x"]);
}

#[test]
fn an_alias_copies_the_latest_anchor_of_its_name() {
    let documents = documents("[&a one, *a, &a [&b two], *a, *b]");
    let items = documents[0].root.items();
    for (alias, anchor) in [(1, &items[0]), (3, &items[2]), (4, &items[2].items()[0])] {
        assert!(items[alias].value.is_equivalent(&anchor.value));
    }
}

#[test]
fn a_repeated_key_is_found_among_many() {
    let keys: String = (0..100).map(|it| format!("k{it}: v\n")).collect();
    assert!(rules_broken(&keys).is_empty());
    assert_eq!(rules_broken(&(keys + "'k7': w\n")), ["yaml/duplicate-key"]);
}

#[test]
fn the_canonical_layout_keeps_what_has_meaning() {
    let text = "%YAML 1.2\n--- {b: \"no\", a: [no, '1.10', 1.10, \"~\", ~, \"x\", \"\\t\"], \
                c: &k !t \"one\\ntwo\\n\", d: *k, e: , f: {}}";
    let expected = "%YAML 1.2\n---\nb: 'no'\na:\n  - no\n  - '1.10'\n  - 1.10\n  - '~'\n  - ~\n  \
                    - x\n  - \"\\t\"\nc: &k !t |\n  one\n  two\nd: *k\ne:\nf: {}\n";
    assert_eq!(write_text(&documents(text), &Style::canonical()), expected);
}

#[test]
fn reformatting_keeps_each_comment_by_its_key() {
    let text = "# licence\n%YAML 1.1 # version\n---\na: 1   # one\n# data\n---\nb: # map\n    \
                # inner\n    c: '# text'\nd: [ e, # first\n  f ]\ng: |  # header\n  # text\n\
                # after\nh:\n- # item\n  i: j\n...\n# end";
    let expected = "# licence\n%YAML 1.1 # version\n---\na: 1 # one\n# data\n---\nb: # map\n  \
                    # inner\n  c: '# text'\nd:\n  - e # first\n  - f\n# header\ng: |\n  # text\n\
                    # after\nh:\n  # item\n  - i: j\n# end\n";
    assert_eq!(reformat(text, &documents(text)), expected);
    assert_eq!(reformat("# alone", &[]), "# alone\n");
}

/// The values are those of libyaml 0.2.5.
#[test]
fn a_line_separator_stays_in_the_value() {
    let table = [
        ("a\u{2028} b", "a\u{2028}b"),
        ("a\n\u{2029}\n b\n c", "a\u{2029}\nb c"),
        ("'a \u{2028} b'' c'", "a\u{2028}b' c"),
        ("\"a\\ \u{2028} b\\\u{2028} c\"", "a \u{2028}bc"),
        ("|\n a\u{2028} b\r\n c\u{2029}", "a\u{2028}b\nc\u{2029}"),
    ];
    for (text, expected) in table {
        assert!(
            documents(text)[0]
                .root
                .is_equivalent(&Node::string(expected)),
            "{text:?}"
        );
    }
}

/// `make(n)` gives a text that uses `n` of the limit.
fn assert_limit(rule: &str, limit: usize, make: impl Fn(usize) -> String) {
    assert_eq!(rules_broken(&make(limit)), [""; 0]);
    assert_eq!(rules_broken(&make(limit + 1)), [rule]);
}

#[test]
fn depth_is_limited() {
    let nest = |depth: usize| "[".repeat(depth) + &"]".repeat(depth);
    let shapes: [&dyn Fn(usize) -> String; 5] = [
        &nest,
        &|depth| "{a: ".repeat(depth) + &"}".repeat(depth),
        &|depth| "- ".repeat(depth) + "a",
        &|depth| (0..depth).map(|it| " ".repeat(it) + "a:\n").collect(),
        &|depth| format!("- &a {}\n- [*a]", nest(depth - 2)),
    ];
    for make in shapes {
        assert_limit("input/too-deep", MAX_DEPTH, make);
    }
    let deepest = "{a: ".repeat(MAX_DEPTH) + &"}".repeat(MAX_DEPTH);
    let written = write_text(&documents(&deepest), &Style::canonical());
    assert!(super::are_equivalent(
        &documents(&written),
        &documents(&deepest)
    ));
}

#[test]
fn nodes_are_limited() {
    // The root, a list of 1000 nodes, 998 copies of it, and the rest one by one.
    assert_limit("input/too-many-nodes", MAX_NODES, |nodes| {
        let (items, copies) = ("a,".repeat(999), "*a,".repeat(998));
        format!("[&a [{items}], {copies} {}]", "b,".repeat(nodes - 999_001))
    });
}

#[test]
fn expansion_is_limited() {
    let rule = "input/too-much-expansion";
    assert_limit(rule, MAX_EXPANSION, |bytes| {
        let (long, copies) = ("x".repeat(1000), "*a,".repeat(bytes / 1000));
        format!("[&a {long}, {copies} &b {}, *b]", "y".repeat(bytes % 1000))
    });
    // The directive itself takes a little over 1024 bytes.
    assert_limit(rule, MAX_EXPANSION / 1024 - 2, |uses| {
        format!(
            "%TAG ! {}\n--- [{}]",
            "x".repeat(1024),
            "!t a,".repeat(uses)
        )
    });
    assert_eq!(rules_broken("&a [*a]"), [rule]);
}
