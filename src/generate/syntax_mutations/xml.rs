//! Mutations that break the syntax of XML.
//!
//! Each adds something malformed or damages one piece of markup, and changes no value. So a reader
//! that recovers from the error finds nothing else.

use super::markup::{AttributeAt, Markup};
use crate::diagnostic::Rule;
use crate::rng::Rng;
use crate::syntax::xml::{Document, Style, XML_NAMESPACE, XMLNS_NAMESPACE, rules};

type Mutation = fn(&Markup, &mut Rng) -> String;

static MUTATIONS: [(&Rule, Mutation); 17] = [
    (&rules::CHARACTER, character),
    (&rules::DECLARATION, declaration),
    (&rules::ROOT, root),
    (&rules::NAME, name),
    (&rules::TAG, tag),
    (&rules::ATTRIBUTE, attribute),
    (&rules::DUPLICATE_ATTRIBUTE, duplicate_attribute),
    (&rules::NESTING, nesting),
    (&rules::REFERENCE, reference),
    (&rules::ENTITY, entity),
    (&rules::EXTERNAL_ENTITY, external_entity),
    (&rules::COMMENT, comment),
    (&rules::INSTRUCTION, instruction),
    (&rules::CDATA, cdata),
    (&rules::DOCTYPE, doctype),
    (&rules::UNDECLARED_PREFIX, undeclared_prefix),
    (&rules::NAMESPACE_DECLARATION, namespace_declaration),
];

pub fn break_rule(
    rule: &Rule,
    document: &Document,
    style: &Style,
    rng: &mut Rng,
) -> Option<Vec<u8>> {
    let (_, mutation) = MUTATIONS.iter().find(|(it, _)| *it == rule)?;
    let text = mutation(&Markup::new(document, style), rng);
    Some(if *rule == rules::DECLARATION {
        text.into_bytes()
    } else {
        style.encode(text)
    })
}

fn character(markup: &Markup, rng: &mut Rng) -> String {
    let c = rng.pick([
        "\u{1}", "\0", "\u{8}", "\u{b}", "\u{c}", "\u{1a}", "\u{1f}", "\u{fffe}", "\u{ffff}",
    ]);
    match rng.below(6) {
        0..=2 => markup.in_value_or_content(c, rng),
        3 => markup.in_content(&format!("<![CDATA[{c}]]>"), rng),
        4 => markup.between_tags(&format!("<!-- {c} -->"), rng),
        _ => markup.between_tags(&format!("<?note {c}?>"), rng),
    }
}

/// Returns the whole file, since a style would put a valid declaration before it.
fn declaration(markup: &Markup, rng: &mut Rng) -> String {
    const VALID: &str = r#"<?xml version="1.0" encoding="utf-8"?>"#;
    let malformed = match rng.below(4) {
        0 => [rng.pick(["\n", " ", "\r\n", "<?note first?>\n"]), VALID].concat(),
        1 => return [VALID, "\n", &markup.between_tags(VALID, rng)].concat(),
        _ => String::from(rng.pick([
            r#"<?xml encoding="utf-8"?>"#,
            r#"<?xml encoding="utf-8" version="1.0"?>"#,
            r#"<?xml version="1.0" standalone="yes" encoding="utf-8"?>"#,
            r#"<?xml version="1.0" standalone="true"?>"#,
            r#"<?xml version="1.0"encoding="utf-8"?>"#,
            r#"<?xml version="1.0" encoding="utf 8"?>"#,
            r#"<?xml version="1.0" charset="utf-8"?>"#,
            r#"<?xml version="1.0" encoding="utf-8">"#,
            r#"<?xml version="1,0"?>"#,
            r#"<?xml version="1.0'?>"#,
            "<?xml version=1.0?>",
            "<?xml version=“1.0”?>",
            "<?xml?>",
        ])),
    };
    [&malformed, "\n", &markup.text].concat()
}

fn root(markup: &Markup, rng: &mut Rng) -> String {
    let root = markup.root().whole();
    match rng.below(5) {
        0 => markup.insert(root.end, "<second/>"),
        1 => markup.insert(root.end, markup.at(&root)),
        2 => markup.replace(&root, "<!-- no root -->"),
        _ => {
            let texts = ["text", ">", "```", "\u{a0}", "&#32;", "<![CDATA[]]>"];
            markup.outside_root(rng.pick(texts), rng)
        }
    }
}

fn name(markup: &Markup, rng: &mut Rng) -> String {
    let name = rng.pick([
        "1st", "-name", ".name", "na$me", "name?", "a,b", "a×b", "xml:a:b", "xml:", "xml:1", ":a",
    ]);
    match rng.below(5) {
        0 => markup.in_tag(&format!(" {name}=\"\""), rng),
        1 => markup.in_content(&format!("<{name}/>"), rng),
        2 => markup.insert(markup.element(rng).name.start, rng.pick(["1", "-", "."])),
        3 => markup.insert(markup.attribute(rng).name.end, rng.pick(["$", "*", "!"])),
        _ => markup.in_content("<xmlns:element/>", rng),
    }
}

fn tag(markup: &Markup, rng: &mut Rng) -> String {
    let element = markup.element(rng);
    let end = element.whole().end;
    let is_last = |at: usize| {
        matches!(
            markup.text[at..].trim_ascii_start().as_bytes(),
            [] | [b'<', ..]
        )
    };
    match (rng.below(7), &element.end_tag) {
        (0, _) if is_last(end) => markup.replace(&(end - 1..end), ""),
        (1, _) => markup.insert(element.name.start, " "),
        (2, None) => markup.insert(end - 1, " "),
        (2, Some(_)) => markup.insert(end - 1, rng.pick([" a=\"b\"", "/"])),
        (3, _) => markup.in_tag(" <!-- comment -->", rng),
        (4, _) => markup.in_content(rng.pick(["1 < 2", "<>", "</>", "<!note>"]), rng),
        (5, _) => markup.text[..element.name.end].to_owned(),
        _ => {
            let start = markup.attribute(rng).name.start;
            markup.insert(start, rng.pick(["\u{a0}", "\u{2003}", "\u{3000}"]))
        }
    }
}

fn attribute(markup: &Markup, rng: &mut Rng) -> String {
    let index = rng.below(markup.attributes.len());
    let attribute = &markup.attributes[index];
    let (value, quoted) = (markup.at(&attribute.value), attribute.quoted_value());
    let is_plain = |it: &AttributeAt| {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"._-:".contains(&byte);
        !it.value.is_empty() && markup.at(&it.value).bytes().all(is_plain)
    };
    let gap = |next: &AttributeAt| quoted.end..next.name.start;
    let next = markup.attributes.get(index + 1);
    let next = next.filter(|next| markup.at(&gap(next)).trim_ascii().is_empty());
    match (rng.below(7), next) {
        (0, _) if is_plain(attribute) => markup.replace(&quoted, value),
        (1, _) if is_plain(attribute) => markup.replace(&quoted, &format!("“{value}”")),
        (2, Some(next)) => markup.replace(&gap(next), ""),
        (3, Some(next)) if is_plain(next) => markup.replace(&(quoted.end - 1..quoted.end), ""),
        (4, _) => markup.replace(&(attribute.name.end..quoted.start), " "),
        (5, _) => markup.replace(&(attribute.name.end..quoted.end), ""),
        _ => markup.insert(attribute.value.end, "<"),
    }
}

fn duplicate_attribute(markup: &Markup, rng: &mut Rng) -> String {
    let attribute = markup.attribute(rng);
    let (whole, name) = (attribute.whole(), markup.at(&attribute.name));
    let prefixed = name.split_once(':');
    let aliased = prefixed.and_then(|(prefix, local)| Some((namespace(markup, prefix)?, local)));
    let repeat = match (rng.below(3), aliased) {
        (1, _) if !name.starts_with("xmlns") => format!(" {name}=\"other\""),
        (2, Some((namespace, local))) => {
            let alias = markup.fresh("alias");
            format!(" xmlns:{alias}={namespace} {alias}:{local}=\"other\"")
        }
        _ => format!(" {}", markup.at(&whole)),
    };
    markup.insert(whole.end, &repeat)
}

/// The quoted namespace of a prefix that the document declares just once.
fn namespace<'m>(markup: &'m Markup, prefix: &str) -> Option<&'m str> {
    let declares = |it: &&AttributeAt| markup.at(&it.name).strip_prefix("xmlns:") == Some(prefix);
    let mut declarations = markup.attributes.iter().filter(declares);
    match (declarations.next(), declarations.next()) {
        (Some(only), None) if prefix != "xml" => Some(markup.at(&only.quoted_value())),
        _ => None,
    }
}

fn nesting(markup: &Markup, rng: &mut Rng) -> String {
    let element = markup.element(rng);
    let (name, start_tag) = (markup.at(&element.name), &element.start_tag);
    let other = markup.fresh("other");
    match (rng.below(6), &element.end_tag) {
        (0..=2, None) => markup.replace(&(start_tag.end - "/>".len()..start_tag.end), ">"),
        (0, Some(end_tag)) => markup.replace(end_tag, ""),
        (1, Some(end_tag)) => markup.text[..end_tag.start].to_owned(),
        (2, Some(end_tag)) if name != name.to_ascii_uppercase() => {
            markup.replace(end_tag, &format!("</{}>", name.to_ascii_uppercase()))
        }
        (3, Some(end_tag)) => markup.replace(end_tag, &format!("<{other}></{name}></{other}>")),
        _ => markup.between_tags(&format!("</{other}>"), rng),
    }
}

fn reference(markup: &Markup, rng: &mut Rng) -> String {
    let malformed = rng.pick([
        "&",
        "&id",
        "&amp",
        "&;",
        "&1;",
        "&#;",
        "&#65",
        "&#X41;",
        "&#x;",
        "&#xG;",
        "&#0;",
        "&#27;",
        "&#xD800;",
        "&#xFFFE;",
        "&#x110000;",
        "&#4294967361;",
    ]);
    markup.in_value_or_content(malformed, rng)
}

fn entity(markup: &Markup, rng: &mut Rng) -> String {
    let subset = match rng.below(5) {
        0 | 1 => {
            let unknown = rng.pick(["&nbsp;", "&copy;", "&AMP;", "&version;"]);
            return markup.in_value_or_content(unknown, rng);
        }
        2 => r#"[<!ENTITY name "&name;">]"#,
        3 => r#"[<!ENTITY name "&other;"><!ENTITY other "&name;">]"#,
        _ => rng.pick([r#"[<!ENTITY Name "">]"#, r#"[<!ENTITY name "&other;">]"#]),
    };
    markup.doctype(subset) + &markup.in_value_or_content("&name;", rng)
}

/// The identifiers name no real file, since other readers may try to open them.
fn external_entity(markup: &Markup, rng: &mut Rng) -> String {
    let subset = rng.pick([
        r#"[<!ENTITY part SYSTEM "absent.ent">]"#,
        r#"[<!ENTITY part PUBLIC "-//Example//Part//EN" "absent.ent">]"#,
        r#"[<!ENTITY far SYSTEM "absent.ent"><!ENTITY part "&far;">]"#,
        r#"[<!NOTATION png SYSTEM "png"><!ENTITY part SYSTEM "absent.png" NDATA png>]"#,
    ]);
    // In a value, every reader must refuse it.
    markup.doctype(subset) + &markup.in_value("&part;", rng)
}

fn comment(markup: &Markup, rng: &mut Rng) -> String {
    if rng.one_in(6) {
        return [&markup.text, "<!-- never closed"].concat();
    }
    let malformed = rng.pick([
        "<!-- one -- two -->",
        "<!-- three hyphens --->",
        "<!------------>",
        "<!-- outer <!-- inner --> outer -->",
        "<!- one hyphen ->",
    ]);
    markup.between_tags(malformed, rng)
}

fn instruction(markup: &Markup, rng: &mut Rng) -> String {
    if rng.one_in(6) {
        return [&markup.text, "<?note never closed"].concat();
    }
    let malformed = rng.pick([
        "<? note?>",
        "<??>",
        "<?1note?>",
        "<?my:note?>",
        "<?note=1?>",
        "<?XML note?>",
    ]);
    markup.between_tags(malformed, rng)
}

fn cdata(markup: &Markup, rng: &mut Rng) -> String {
    let malformed = rng.pick(["]]>", "<![cdata[]]>", "<![CDATA ]]>", "<![ CDATA[]]>"]);
    if rng.one_in(4) && !markup.text.contains("]]>") {
        markup.in_content("<![CDATA[", rng)
    } else {
        markup.in_content(malformed, rng)
    }
}

fn doctype(markup: &Markup, rng: &mut Rng) -> String {
    let sound = markup.doctype("[]");
    let malformed = match rng.below(8) {
        0 => sound.replacen("DOCTYPE", "doctype", 1),
        1 => sound.repeat(2),
        2 => return markup.insert(markup.root().whole().end, &sound),
        3 => return markup.in_content(&sound, rng),
        _ => markup.doctype(rng.pick([
            "[",
            "SYSTEM",
            r#"PUBLIC "-//Example//Manifest//EN""#,
            "[text]",
            "[<!ENTITY name>]",
            "[<!ENTITY name value>]",
            r#"[<!entity name "">]"#,
            r#"[<!ENTITY my:name "">]"#,
            r#"[<!ENTITY % part ""><!ENTITY name "%part;">]"#,
            "[<!ELEMENT a (b, c | d)>]",
            "[<!ATTLIST a b TEXT #IMPLIED>]",
            "[<![INCLUDE[]]>]",
        ])),
    };
    malformed + &markup.text
}

fn undeclared_prefix(markup: &Markup, rng: &mut Rng) -> String {
    let prefix = markup.fresh("lost");
    let attribute = format!(" {prefix}:name=\"\"");
    match rng.below(3) {
        0 => markup.in_tag(&attribute, rng),
        1 => markup.in_content(&format!("<{prefix}:element/>"), rng),
        _ => {
            let sibling = format!("<a xmlns:{prefix}=\"urn:example:a\"/>");
            markup.in_content(&format!("{sibling}<b{attribute}/>"), rng)
        }
    }
}

fn namespace_declaration(markup: &Markup, rng: &mut Rng) -> String {
    let fresh = markup.fresh("spare");
    let (prefix, namespace) = match rng.below(5) {
        0 => (&*fresh, XML_NAMESPACE),
        1 => (&*fresh, XMLNS_NAMESPACE),
        2 => ("xmlns", rng.pick([XMLNS_NAMESPACE, "urn:example:a"])),
        3 if !markup.text.contains("xmlns:xml") => ("xml", "urn:example:a"),
        _ => (&*fresh, ""),
    };
    markup.in_tag(&format!(" xmlns:{prefix}=\"{namespace}\""), rng)
}
