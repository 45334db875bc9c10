//! Reports elements and attributes that have no declaration.

use super::text;
use crate::diagnostic::{Findings, Message, alternatives, nearest, quoted};
use crate::schema::xml::{Part, Schema, Unknown, UnknownPolicy, View, respell_among};
use crate::syntax::xml::{Attribute, Name, split_name};

#[cold]
pub fn element(schema: &Schema, parent: View, name: &Name, findings: &mut Findings) {
    if let Some(policy) = find(schema, parent, Part::Element, name) {
        report(schema, parent, Part::Element, name, policy, findings);
    }
}

#[cold]
pub fn attribute(
    schema: &Schema,
    parent: View,
    attribute: &Attribute,
    is_newer: bool,
    findings: &mut Findings,
) {
    let Attribute { name, value: found } = attribute;
    let Some(policy) = find(schema, parent, Part::Attribute, name) else {
        return;
    };
    if let Some(rule) = policy.newer_rule.filter(|_| is_newer) {
        return findings.report(rule, name.span, || {
            let found = quoted(&name.qualified);
            let message =
                format!("{found} is no known attribute, but a newer platform may have it");
            let help = advice(schema, parent, Part::Attribute, name);
            Message {
                help,
                ..Message::new(message)
            }
            .fix(parent.respell(Part::Attribute, name))
        });
    }
    if is_missed_by_constraint(parent, name, policy, findings) {
        return;
    }
    let value = policy.value_of(&schema.table_name(name), schema.edition);
    let subject = || quoted(&name.qualified);
    if value.is_none_or(|value| value.check(&found.text, found.span, &subject, findings)) {
        report(schema, parent, Part::Attribute, name, policy, findings);
    }
}

/// Whether `name` lacks its prefix, and a rule that is at least as severe reports the attribute as
/// missing.
fn is_missed_by_constraint(
    parent: View,
    name: &Name,
    policy: UnknownPolicy,
    findings: &Findings,
) -> bool {
    let (Unknown::MissingPrefix, Some(own_rule)) = (policy.kind, policy.rule) else {
        return false;
    };
    let Some(meant) = parent.meant_by(name) else {
        return false;
    };
    let edition = findings.edition;
    parent.decl.constraints.iter().any(|constraint| {
        let rule = constraint.rule();
        rule.level(edition) >= own_rule.level(edition)
            && !findings.ignored.contains(&rule)
            && parent.is_subject_to(&**constraint)
            && constraint.misses(meant.name, parent, edition)
    })
}

/// Reports `attribute` as holding the text that `parent` lacks, if it does, and says whether it
/// did. A more severe problem in the text keeps its own finding.
#[cold]
pub fn is_text(
    schema: &Schema,
    parent: View,
    attribute: &Attribute,
    findings: &mut Findings,
) -> bool {
    let Attribute { name, value: found } = attribute;
    let is_its_value = (parent.decl.text.as_ref()).is_some_and(|it| it.accepts(&found.text));
    if !is_its_value || !parent.element.text().trim().is_empty() {
        return false;
    }
    let Some(mut policy) = find(schema, parent, Part::Attribute, name) else {
        return false;
    };
    let rule = policy.rule.filter(|rule| !findings.ignored.contains(rule));
    let level = text::level(parent, findings);
    if level.is_none() || level > rule.and_then(|it| it.level(schema.edition)) {
        return false;
    }
    policy.help = Some("write its value between the tags");
    report(schema, parent, Part::Attribute, name, policy, findings);
    true
}

pub fn find(schema: &Schema, parent: View, part: Part, name: &Name) -> Option<UnknownPolicy> {
    let index = schema.index_of_policy(parent.decl, &parent.element.name, part, name)?;
    Some(parent.decl.policies(part)[index])
}

fn report(
    schema: &Schema,
    parent: View,
    part: Part,
    name: &Name,
    policy: UnknownPolicy,
    findings: &mut Findings,
) {
    let UnknownPolicy { kind, help, .. } = policy;
    let Some(rule) = policy.rule else {
        return;
    };
    findings.report(rule, name.span, || {
        let (owner, found) = (parent.decl.name, quoted(&name.qualified));
        let message = match (part, kind) {
            (_, Unknown::MissingPrefix) => {
                format!("{found} lacks its prefix, so `<{owner}>` ignores it")
            }
            (Part::Element, _) => format!("{found} is no element of `<{owner}>`"),
            (Part::Attribute, _) => format!("{found} is no attribute of `<{owner}>`"),
        };
        let help = help
            .map(str::to_owned)
            .or_else(|| advice(schema, parent, part, name));
        let help = match (help, policy.note) {
            (Some(help), Some(note)) => Some(format!("{help} ({note})")),
            (help, note) => help.or(note.map(str::to_owned)),
        };
        let listed = || respell_among(policy.spellings, &schema.name_of(part, name), name);
        Message {
            help,
            ..Message::new(message)
        }
        .fix(parent.respell(part, name).or_else(listed))
    });
}

/// A name of the tables, without its prefix.
pub fn local(name: &'static str) -> &'static str {
    split_name(name).1
}

/// Help that says what was most likely meant.
fn advice(schema: &Schema, parent: View, part: Part, name: &Name) -> Option<String> {
    let written = schema.name_of(part, name);
    let known = || parent.decl.names(part);
    if let Some((_, editions)) = parent
        .decl
        .in_other_editions
        .iter()
        .find(|it| it.0 == written)
    {
        return Some(format!(
            "it belongs to edition {}",
            alternatives(editions.iter().copied())
        ));
    }
    let owners: Vec<&str> = schema.owners(part, &written).collect();
    if owners.contains(&parent.decl.name) {
        let owner = parent.decl.name;
        return Some(format!("`<{owner}>` takes it only in another place"));
    }
    let same_local = known().find(|&known| local(known) == name.local());
    let near_local = || nearest(name.local(), known().map(local));
    let near = || near_local().and_then(|near| known().find(|&known| local(known) == near));
    Some(match same_local.or_else(|| owners.is_empty().then(near)?) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None if !owners.is_empty() => format!("it belongs in {}", alternatives(owners)),
        None if known().next().is_none() => format!("`<{}>` takes none", parent.decl.name),
        None => format!("expected {}", alternatives(known())),
    })
}
