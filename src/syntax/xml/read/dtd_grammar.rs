//! The grammar of a DOCTYPE and of the declarations in it. Numbers are productions of XML 1.0.

use super::cursor::{Cursor, Parse};
use crate::syntax::xml::chars::is_qualified_name;

pub enum Declaration<'t> {
    Comment,
    Instruction,
    ParameterReference,
    ConditionalSection,
    /// Declares an element or a notation, which matters only to validation.
    Inert,
    Entity {
        name: &'t str,
        is_parameter: bool,
        /// `None` for an external entity.
        value: Option<&'t str>,
    },
    /// Names the element. Its [`attribute_definition`]s come next.
    AttributeList(&'t str),
}

pub struct AttributeDefinition<'t> {
    pub name: &'t str,
    pub is_tokenized: bool,
    pub default: Option<&'t str>,
}

/// [28], from after `<!DOCTYPE` to before `[` or `>`. Says whether it names an external subset.
pub fn doctype_head<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, bool> {
    cursor.expect_space()?;
    qualified_name(cursor)?;
    let is_external = cursor.space() && !cursor.rest.starts_with(['[', '>']);
    if is_external {
        external_id(cursor, false)?;
        cursor.space();
    }
    Ok(is_external)
}

/// [28a] and [29].
pub fn declaration<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, Declaration<'t>> {
    let start = *cursor;
    if cursor.eat("<!--") {
        skip_past(cursor, "-->").or(start.expected("a comment that ends with `-->`"))?;
        return Ok(Declaration::Comment);
    }
    if cursor.eat("<?") {
        skip_past(cursor, "?>").or(start.expected("an instruction that ends with `?>`"))?;
        return Ok(Declaration::Instruction);
    }
    if cursor.eat("<![") {
        return Ok(Declaration::ConditionalSection);
    }
    if cursor.eat("%") {
        simple_name(cursor)?;
        cursor.expect("`;`")?;
        return Ok(Declaration::ParameterReference);
    }

    let body = match cursor.eat("<!").then(|| cursor.word()) {
        Some("ATTLIST") => {
            cursor.expect_space()?;
            return qualified_name(cursor).map(Declaration::AttributeList);
        }
        Some("ELEMENT") => element,
        Some("ENTITY") => entity,
        Some("NOTATION") => notation,
        _ => return start.expected("`<!ENTITY`, `<!ATTLIST`, `<!ELEMENT`, `<!NOTATION` or `]`"),
    };
    cursor.expect_space()?;
    let declaration = body(cursor)?;
    cursor.space();
    cursor.expect("`>`")?;
    Ok(declaration)
}

fn skip_past<'t>(cursor: &mut Cursor<'t>, end: &'static str) -> Parse<'t> {
    let Some((_, rest)) = cursor.rest.split_once(end) else {
        return cursor.expected(end);
    };
    cursor.rest = rest;
    Ok(())
}

fn qualified_name<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, &'t str> {
    cursor.name("a name", is_qualified_name)
}

fn simple_name<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, &'t str> {
    cursor.name("a name without a colon", |name| !name.contains(':'))
}

/// [45] and [46].
fn element<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, Declaration<'t>> {
    qualified_name(cursor)?;
    cursor.expect_space()?;
    if cursor.eat("(") {
        cursor.space();
        if cursor.eat("#PCDATA") {
            mixed_content(cursor)?
        } else {
            element_content(cursor)?
        }
    } else if !cursor.eat("EMPTY") && !cursor.eat("ANY") {
        return cursor.expected("`EMPTY`, `ANY` or `(`");
    }
    Ok(Declaration::Inert)
}

/// [51], after `#PCDATA`.
fn mixed_content<'t>(cursor: &mut Cursor<'t>) -> Parse<'t> {
    let has_names = more_alternatives(cursor, qualified_name)?;
    if cursor.eat("*") || !has_names {
        Ok(())
    } else {
        cursor.expected("`*`")
    }
}

/// Takes `| item | item )`, and says whether there was any item.
fn more_alternatives<'t>(
    cursor: &mut Cursor<'t>,
    item: fn(&mut Cursor<'t>) -> Parse<'t, &'t str>,
) -> Parse<'t, bool> {
    let mut has_items = false;
    loop {
        cursor.space();
        if cursor.eat(")") {
            return Ok(has_items);
        }
        if !cursor.eat("|") {
            return cursor.expected("`|` or `)`");
        }
        cursor.space();
        item(cursor)?;
        has_items = true;
    }
}

/// [47] to [50], after the first `(`. A loop, since groups nest without limit.
fn element_content<'t>(cursor: &mut Cursor<'t>) -> Parse<'t> {
    // The separator of each open group, once it has one.
    let mut groups = vec![None];
    loop {
        cursor.space();
        if cursor.eat("(") {
            groups.push(None);
            continue;
        }
        qualified_name(cursor)?;
        loop {
            let _ = cursor.eat("?") || cursor.eat("*") || cursor.eat("+");
            let Some(separator) = groups.last_mut() else {
                return Ok(());
            };
            cursor.space();
            match cursor.peek() {
                Some(b')') => groups.pop(),
                Some(next @ (b'|' | b',')) if *separator.get_or_insert(next) == next => break,
                _ => return cursor.expected("`)`, or one of `|` and `,` throughout a group"),
            };
            cursor.take(1);
        }
        cursor.take(1);
    }
}

/// [70] to [76].
fn entity<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, Declaration<'t>> {
    let is_parameter = cursor.eat("%");
    if is_parameter {
        cursor.expect_space()?;
    }
    let name = simple_name(cursor)?;
    cursor.expect_space()?;
    let value = if cursor.rest.starts_with(char::is_alphabetic) {
        external_id(cursor, false)?;
        if !is_parameter && cursor.space() && cursor.eat("NDATA") {
            cursor.expect_space()?;
            simple_name(cursor)?;
        }
        None
    } else {
        Some(cursor.quoted()?)
    };
    Ok(Declaration::Entity {
        name,
        is_parameter,
        value,
    })
}

/// [82].
fn notation<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, Declaration<'t>> {
    simple_name(cursor)?;
    cursor.expect_space()?;
    external_id(cursor, true)?;
    Ok(Declaration::Inert)
}

/// [75], or [83] where a public id needs no system id.
fn external_id<'t>(cursor: &mut Cursor<'t>, may_lack_system_id: bool) -> Parse<'t> {
    if cursor.eat("PUBLIC") {
        cursor.expect_space()?;
        let id = cursor.quoted()?;
        let is_allowed =
            |c: char| c.is_ascii_alphanumeric() || " \r\n-'()+,./:=?;!*#@$_%".contains(c);
        if let Some(at) = id.find(|c| !is_allowed(c)) {
            return Cursor::new(&id[at..]).expected("a character that a public id may hold");
        }
        if may_lack_system_id && cursor.rest.trim_ascii_start().starts_with('>') {
            return Ok(());
        }
    } else if !cursor.eat("SYSTEM") {
        return cursor.expected("`SYSTEM` or `PUBLIC`");
    }
    cursor.expect_space()?;
    cursor.quoted().map(drop)
}

/// [53] and [60]. `None` once it has taken the `>` that ends the list.
pub fn attribute_definition<'t>(
    cursor: &mut Cursor<'t>,
) -> Parse<'t, Option<AttributeDefinition<'t>>> {
    let is_spaced = cursor.space();
    if cursor.eat(">") {
        return Ok(None);
    }
    if !is_spaced {
        return cursor.expected("a space or `>`");
    }
    let name = qualified_name(cursor)?;
    cursor.expect_space()?;
    let is_tokenized = attribute_type(cursor)?;
    cursor.expect_space()?;
    let default = if cursor.eat("#REQUIRED") || cursor.eat("#IMPLIED") {
        None
    } else {
        if cursor.eat("#FIXED") {
            cursor.expect_space()?;
        }
        Some(cursor.quoted()?)
    };
    Ok(Some(AttributeDefinition {
        name,
        is_tokenized,
        default,
    }))
}

/// [54] to [59]. Says whether the type is other than CDATA.
fn attribute_type<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, bool> {
    let start = *cursor;
    let item = match cursor.word() {
        "CDATA" => return Ok(false),
        "ID" | "IDREF" | "IDREFS" | "ENTITY" | "ENTITIES" | "NMTOKEN" | "NMTOKENS" => {
            return Ok(true);
        }
        "NOTATION" => {
            cursor.expect_space()?;
            simple_name
        }
        "" if cursor.peek() == Some(b'(') => name_token,
        _ => return start.expected("the type of the attribute, such as `CDATA`"),
    };
    cursor.expect("`(`")?;
    cursor.space();
    item(cursor)?;
    more_alternatives(cursor, item)?;
    Ok(true)
}

/// [7].
fn name_token<'t>(cursor: &mut Cursor<'t>) -> Parse<'t, &'t str> {
    match cursor.word() {
        "" => cursor.expected("a name token"),
        token => Ok(token),
    }
}
