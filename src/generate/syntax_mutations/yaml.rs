//! Mutations that break the syntax of YAML.
//!
//! Most insert a piece of text that is invalid in the place of any value, in block or flow style.
//! Those that edit lines start from the canonical layout, where each line's role is known.

use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::syntax::limits::{MAX_DEPTH, MAX_EXPANSION, MAX_NODES, MAX_WRITTEN};
use crate::syntax::rules::{TOO_DEEP, TOO_MANY_NODES, TOO_MUCH_EXPANSION};
use crate::syntax::yaml::rules::{
    CHARACTER, DIRECTIVE, DOCUMENT_START, DUPLICATE_KEY, ESCAPE, SYNTAX, TAB, UNKNOWN_ALIAS,
};
use crate::syntax::yaml::{Document, Node, Style, Value, write_text};

/// Marks a place in the written text. The writer escapes any other NUL.
const MARK: &str = "\0";

type Mutation = fn(&[Document], &Style, &mut Rng) -> Option<String>;

static MUTATIONS: [(&Rule, Mutation); 11] = [
    (&SYNTAX, syntax),
    (&TAB, tab),
    (&CHARACTER, character),
    (&ESCAPE, escape),
    (&DIRECTIVE, directive),
    (&DOCUMENT_START, document_start),
    (&DUPLICATE_KEY, duplicate_key),
    (&UNKNOWN_ALIAS, unknown_alias),
    (&TOO_DEEP, too_deep),
    (&TOO_MANY_NODES, too_many_nodes),
    (&TOO_MUCH_EXPANSION, too_much_expansion),
];

/// The documents, written so that they break `rule` and no other.
pub fn break_rule(
    rule: &Rule,
    documents: &[Document],
    style: &Style,
    rng: &mut Rng,
) -> Option<Vec<u8>> {
    let (_, mutation) = MUTATIONS.iter().find(|(known, _)| *known == rule)?;
    Some(style.encode(mutation(documents, style, rng)?))
}

/// The written documents, with one value cut out.
struct Gap {
    before: String,
    after: String,
    /// How many collections enclose the gap.
    depth: usize,
}

impl Gap {
    fn cut(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<Self> {
        let mut documents = documents.to_vec();
        let index = documents.len().checked_sub(1 + usize::from(rng.one_in(5)));
        let mut node = &mut documents.get_mut(index.unwrap_or(0))?.root;
        let mut depth = 0;
        while node.children().next().is_some() && (depth == 0 || !rng.one_in(5)) {
            // Write an alias out in full, since it will differ from its anchor.
            node.marks.alias = None;
            node = any_value(node, rng)?;
            depth += 1;
        }
        *node = Node::literal(MARK);
        let text = write_text(&documents, style);
        let (before, after) = text.split_once(MARK)?;
        Some(Self {
            before: before.to_owned(),
            after: after.to_owned(),
            depth,
        })
    }

    fn fill(&self, text: &str) -> String {
        [&self.before, text, &self.after].concat()
    }

    /// A line break, and more indentation than any collection around the gap has.
    fn inner_line(&self) -> String {
        let line = self.before.rsplit('\n').next().unwrap_or_default();
        format!("\n{}", " ".repeat(line.chars().count() + 1))
    }
}

/// An item of a list, or a value of a map.
fn any_value<'n, 'a>(node: &'n mut Node<'a>, rng: &mut Rng) -> Option<&'n mut Node<'a>> {
    let index = rng.below(node.items().len() + node.entries().len());
    match &mut node.value {
        Value::Scalar(_) => None,
        Value::List(items) => items.get_mut(index),
        Value::Map(entries) => entries.get_mut(index).map(|entry| &mut entry.value),
    }
}

/// The canonical layout, split before one of the lines that pass `test`.
fn split_lines(
    documents: &[Document],
    rng: &mut Rng,
    test: fn(&str) -> bool,
) -> Option<(String, String)> {
    let text = write_text(documents, &Style::canonical());
    let lines: Vec<&str> = text.split_inclusive('\n').collect();
    let fitting = Vec::from_iter((0..lines.len()).filter(|&index| test(lines[index])));
    let (before, after) = lines.split_at(*rng.choose(&fitting)?);
    Some((before.concat(), after.concat()))
}

fn syntax(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let gap = Gap::cut(documents, style, rng)?;
    let line = gap.inner_line();
    Some(match rng.below(8) {
        // Cut short, since any later text might close what is open.
        1 => gap.before + rng.pick(["\"text", "'text", "[one, two", "{one: two", "[[one]\n"]),
        2 => gap.fill(&format!("one{line}indented: too far")),
        3 => gap.fill(&format!("{line}one: two{line} three: four")),
        _ => gap.fill(rng.pick([
            "note: one: two",
            "“note: one: two”",
            "@text",
            "`text`",
            "%text%",
            "*.png",
            "& more",
            "'it's'",
            "\"say \"hello\"\"",
            "\"one\" two",
            "[one, two}",
            "{one: two]",
            "[one,, two]",
            "[\"one\" \"two\"]",
            "{one: two three: four}",
            "{one:, two:}",
            "[- one]",
            "[one] two",
            "&one &two text",
            "&one.two text",
            "!undeclared!tag text",
            "|0",
            "> text",
        ])),
    })
}

fn tab(documents: &[Document], _: &Style, rng: &mut Rng) -> Option<String> {
    if rng.one_in(5) {
        let gap = Gap::cut(documents, &Style::canonical(), rng)?;
        let indented = rng.pick(["-\titem", "- \titem", "?\tkey", "\tkey: value"]);
        return Some(gap.fill(&(gap.inner_line() + indented)));
    }
    // libyaml lets a tab start the line after a directive.
    let is_content = |line: &str| !line.starts_with(['%', '\n']) && !line.starts_with("---");
    let (before, after) = split_lines(documents, rng, is_content)?;
    Some(match rng.pick(["", "", "\t\n", "\t# a comment\n"]) {
        "" => format!("{before}\t{}", after.trim_start_matches(' ')),
        line => [&before, line, &after].concat(),
    })
}

fn character(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let gap = Gap::cut(documents, style, rng)?;
    let c = rng.pick([
        '\u{1b}', '\u{1}', '\u{8}', '\u{b}', '\u{c}', '\u{1a}', '\u{1f}', '\u{7f}', '\u{80}',
        '\u{84}', '\u{86}', '\u{9f}', '\u{fffe}', '\u{ffff}',
    ]);
    Some(gap.fill(&match rng.below(4) {
        0 => format!("one{c}two"),
        1 => format!("'{c}'"),
        2 => format!("\"text{c}\""),
        _ => format!("# a comment{c}{}text", gap.inner_line()),
    }))
}

fn escape(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let text = rng.pick([
        r"C:\qml\main.qml",
        r"C:\Users",
        r"it\'s",
        r"\d+",
        r"\é",
        r"\1",
        r"\x4",
        r"\u00g9",
        r"\u{e9}",
        r"\ud83d\ude00",
        r"\U00110000",
    ]);
    Some(Gap::cut(documents, style, rng)?.fill(&format!("\"{text}\"")))
}

fn directive(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let text = write_text(documents, style);
    let own = text.lines().find(|line| line.starts_with("%YAML"));
    let own = own.filter(|_| documents[0].directive.is_some());
    let wrong = match own {
        Some(own) if rng.one_in(3) => own,
        _ => rng.pick([
            "%YAML 1.3",
            "%YAML 1.0",
            "%YAML 2.0",
            "%YAML 1",
            "%YAML",
            "%YAML 1.1.0",
            "%YAML:1.0",
            "%yaml 1.1",
            "%INCLUDE base.yaml",
            "% a comment",
            "%TAG !e!",
            "%TAG e tag:example.com,2000:",
            "%TAG !e! tag:one\n%TAG !e! tag:two",
        ]),
    };
    let is_marked = own.is_some() || first_content(&text).starts_with("---");
    let marker = if is_marked { "" } else { "---\n" };
    Some(format!("{wrong}\n{marker}{text}"))
}

fn first_content(text: &str) -> &str {
    let is_content = |line: &&str| !line.is_empty() && !line.starts_with('#');
    text.lines().find(is_content).unwrap_or_default()
}

fn document_start(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let text = write_text(documents, style);
    let first = first_content(&text);
    if !first.starts_with('%') && !first.starts_with("---") && rng.one_in(3) {
        return Some(format!("%YAML 1.1\n{text}"));
    }
    let (before, after) = split_lines(documents, rng, |line| line == "---\n")?;
    let stand_in = if before.lines().next_back()?.starts_with('%') {
        ""
    } else {
        rng.pick(["...\n", "--\n", "----\n", "—\n", "–––\n"])
    };
    Some(before + &after.replacen("---\n", stand_in, 1))
}

fn duplicate_key(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let mut documents = documents.to_vec();
    let index = rng.below(documents.len());
    let is_done = repeat_entry(&mut documents.get_mut(index)?.root, rng);
    is_done.then(|| write_text(&documents, style))
}

/// Repeats an entry. The copy has the same value, so the meaning is the same whichever wins.
fn repeat_entry(node: &mut Node, rng: &mut Rng) -> bool {
    if node.marks.alias.is_some() {
        return false;
    }
    if !rng.one_in(3) && any_value(node, rng).is_some_and(|it| repeat_entry(it, rng)) {
        return true;
    }
    let Value::Map(entries) = &mut node.value else {
        return false;
    };
    let index = rng.below(entries.len());
    let Some(entry) = entries.get(index).filter(|it| it.key.as_scalar().is_some()) else {
        return false;
    };
    let mut copy = entry.clone();
    remove_anchors(&mut copy.key);
    remove_anchors(&mut copy.value);
    entries.insert(index, copy);
    true
}

/// An anchor that occurs twice would break a second rule.
fn remove_anchors(node: &mut Node) {
    node.marks.anchor = None;
    node.children_mut().for_each(remove_anchors);
}

fn unknown_alias(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let gap = Gap::cut(documents, style, rng)?;
    let mut name = String::from(rng.pick(["base", "png", "1", "common-name"]));
    let longest_anchor = gap.before.split('&').skip(1).map(|rest| {
        let is_taken = rest.starts_with(&name);
        rest.find([' ', '\n']).filter(|_| is_taken).unwrap_or(0)
    });
    name += &"_".repeat(longest_anchor.max().unwrap_or(0));
    Some(gap.fill(&match rng.below(4) {
        1 => format!("[*{name}, &{name} later]"),
        2 => format!("[&{name}s typo, *{name}]"),
        3 => format!("{{<<: *{name}}}"),
        _ => format!("*{name}"),
    }))
}

fn too_deep(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let is_block = rng.one_in(4);
    let canonical = Style::canonical();
    let gap = Gap::cut(documents, if is_block { &canonical } else { style }, rng)?;
    let levels = MAX_DEPTH + 1 - gap.depth + rng.pick([0, 0, 1, 1000]);
    let (open, close) = rng.pick([("[", "]"), ("{a: ", "}"), ("[a, ", "]")]);
    Some(gap.fill(&if is_block {
        gap.inner_line() + &"- ".repeat(levels) + "a"
    } else {
        open.repeat(levels) + "a" + &close.repeat(levels)
    }))
}

fn too_many_nodes(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let items = match rng.pick([None, Some(("0,", 1)), Some(("{a: []},", 3))]) {
        Some((item, nodes)) => item.repeat(MAX_WRITTEN.div_ceil(nodes)),
        // Copies of a list of 1000 nodes. Each node is one byte, so nodes run out before bytes.
        None => format!(
            "&a [{}], {}",
            "0,".repeat(999),
            "*a,".repeat(MAX_NODES / 1000)
        ),
    };
    Some(Gap::cut(documents, style, rng)?.fill(&format!("[{items}]")))
}

fn too_much_expansion(documents: &[Document], style: &Style, rng: &mut Rng) -> Option<String> {
    let gap = Gap::cut(documents, style, rng)?;
    if rng.one_in(5) {
        return Some(gap.fill(rng.pick(["&loop [*loop]", "&loop {self: *loop}"])));
    }
    // Each level repeats the one before. The text is long, so that bytes run out before nodes.
    let (mut bytes, copies) = rng.pick([(30, 10), (8, 2), (1000, 1049)]);
    let mut list = format!("[&a0 {}", "x".repeat(bytes));
    let mut level = 0;
    while bytes <= MAX_EXPANSION {
        let aliases = format!("*a{level}, ").repeat(copies);
        level += 1;
        list += &format!(", &a{level} [{aliases}]");
        bytes *= copies;
    }
    Some(gap.fill(&(list + "]")))
}

#[cfg(test)]
mod tests;
