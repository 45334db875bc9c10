//! The places in a schema where each rule can be broken.

use std::collections::HashMap;

use super::fault::Fault;
use crate::diagnostic::Rule;
use crate::formats::{Edition, PerEdition};
use crate::schema::xml::{ElementRow, Part, Schema};

/// Breaking a higher count limit makes a manifest too large to produce unasked.
const BULKY_COUNT: usize = 100;

pub struct Site {
    /// The rows from the root's child down to the element that gets the fault.
    pub path: Vec<&'static ElementRow>,
    pub fault: Fault,
}

pub fn sites(edition: Edition, schema: &'static Schema, rule: &Rule) -> &'static [Site] {
    static SITES: PerEdition<HashMap<&str, Vec<Site>>> = PerEdition::new();
    let sites = SITES.get(edition, || {
        let mut sites = HashMap::new();
        let mut add =
            |rule: &Rule, site| sites.entry(rule.id()).or_insert_with(Vec::new).push(site);
        for (rule, fault) in document_faults(schema) {
            add(
                rule,
                Site {
                    path: Vec::new(),
                    fault,
                },
            );
        }
        collect(schema, &schema.root, &[], &mut add);
        sites
    });
    sites.get(rule.id()).map_or(&[], Vec::as_slice)
}

pub fn is_bulky(edition: Edition, schema: &'static Schema, rule: &Rule) -> bool {
    let is_bulky = |site: &Site| matches!(site.fault, Fault::TooMany(_, max) if max > BULKY_COUNT);
    sites(edition, schema, rule).iter().any(is_bulky)
}

fn collect(
    schema: &Schema,
    row: &'static ElementRow,
    path: &[&'static ElementRow],
    add: &mut dyn FnMut(&Rule, Site),
) {
    for (rule, fault) in element_faults(schema, row) {
        add(
            rule,
            Site {
                path: path.to_vec(),
                fault,
            },
        );
    }
    // Any fault inside a discouraged element would come with that element's own finding.
    for child in row
        .children
        .iter()
        .filter(|child| child.discouraged.is_none())
    {
        collect(schema, child, &[path, &[child]].concat(), add);
    }
}

fn document_faults(schema: &Schema) -> Vec<(&'static Rule, Fault)> {
    let mut faults = vec![(schema.root_rule, Fault::RootName)];
    faults.extend(
        schema
            .leading_comment_rule
            .map(|rule| (rule, Fault::LeadingComment)),
    );
    for &prefix in &schema.prefixes {
        faults.extend(
            prefix
                .rebound_rule
                .map(|rule| (rule, Fault::Rebound(prefix))),
        );
        faults.extend(
            prefix
                .undeclared_rule
                .map(|rule| (rule, Fault::Undeclared(prefix))),
        );
    }
    faults
}

fn element_faults(schema: &Schema, row: &'static ElementRow) -> Vec<(&'static Rule, Fault)> {
    let mut faults = Vec::new();
    let mut add =
        |rule: Option<&'static Rule>, fault| faults.extend(rule.map(|rule| (rule, fault)));
    add(schema.namespace_rule, Fault::Namespace);
    add(row.order_rule, Fault::Order);
    for attribute in &row.attributes {
        add(
            attribute.required.map(|it| it.rule),
            Fault::MissingAttribute(attribute),
        );
        for rule in attribute.value.rules() {
            add(Some(rule), Fault::AttributeValue(attribute));
        }
    }
    match &row.text {
        Some(value) => value
            .rules()
            .into_iter()
            .for_each(|rule| add(Some(rule), Fault::Text(value))),
        None => add(row.text_rule, Fault::UnexpectedText),
    }
    for child in &row.children {
        add(child.min.map(|it| it.rule), Fault::MissingChild(child));
        match (child.discouraged, child.max) {
            (Some(discouraged), _) => add(Some(discouraged.rule), Fault::DiscouragedChild(child)),
            (None, Some(max)) => add(Some(max.rule), Fault::TooMany(child, max.count)),
            (None, None) => {}
        }
    }
    for part in [Part::Element, Part::Attribute] {
        for (index, stray) in row.strays(part).iter().enumerate() {
            add(stray.rule, Fault::Stray(part, index));
            add(stray.newer_rule, Fault::Stray(part, index));
            for rule in stray.value_rules(schema.edition) {
                add(Some(rule), Fault::StrayValue(index));
            }
        }
    }
    for constraint in &row.constraints {
        add(Some(constraint.rule()), Fault::Constraint(&**constraint));
    }
    faults
}
