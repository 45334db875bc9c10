//! The places in a schema where each rule can be broken.

use std::collections::HashMap;

use super::mutation::Mutation;
use crate::diagnostic::Rule;
use crate::formats::{Edition, PerEdition};
use crate::schema::xml::{ElementDecl, Part, Schema};

/// A mutant for a count limit above this is so large that it is only made on request.
const BULKY_COUNT: usize = 100;

pub struct Site {
    /// The declarations from the root's child down to the element that gets the mutation.
    pub path: Vec<&'static ElementDecl>,
    pub mutation: Mutation,
}

pub fn sites(edition: Edition, schema: &'static Schema, rule: &Rule) -> &'static [Site] {
    static SITES: PerEdition<HashMap<&str, Vec<Site>>> = PerEdition::new();
    let sites = SITES.get(edition, || {
        let mut sites = HashMap::new();
        let mut add =
            |rule: &Rule, site| sites.entry(rule.id()).or_insert_with(Vec::new).push(site);
        for (rule, mutation) in document_mutations(schema) {
            add(
                rule,
                Site {
                    path: Vec::new(),
                    mutation,
                },
            );
        }
        collect(schema, &schema.root, &[], &mut add);
        sites
    });
    sites.get(rule.id()).map_or(&[], Vec::as_slice)
}

pub fn is_bulky(edition: Edition, schema: &'static Schema, rule: &Rule) -> bool {
    let is_bulky =
        |site: &Site| matches!(site.mutation, Mutation::TooMany(_, max) if max > BULKY_COUNT);
    sites(edition, schema, rule).iter().any(is_bulky)
}

fn collect(
    schema: &Schema,
    decl: &'static ElementDecl,
    path: &[&'static ElementDecl],
    add: &mut dyn FnMut(&Rule, Site),
) {
    for (rule, mutation) in element_mutations(schema, decl) {
        add(
            rule,
            Site {
                path: path.to_vec(),
                mutation,
            },
        );
    }
    // Any mutation inside a discouraged element would come with that element's own finding.
    for child in decl
        .children
        .iter()
        .filter(|child| child.discouraged.is_none())
    {
        collect(schema, child, &[path, &[child]].concat(), add);
    }
}

fn document_mutations(schema: &Schema) -> Vec<(&'static Rule, Mutation)> {
    let mut mutations = vec![(schema.root_rule, Mutation::RootName)];
    mutations.extend(
        schema
            .leading_comment_rule
            .map(|rule| (rule, Mutation::LeadingComment)),
    );
    for prefix in schema.prefixes.iter().map(|it| **it) {
        mutations.extend(
            prefix
                .rebound_rule
                .map(|rule| (rule, Mutation::Rebound(prefix))),
        );
        mutations.extend(
            prefix
                .undeclared_rule
                .map(|rule| (rule, Mutation::Undeclared(prefix))),
        );
    }
    mutations
}

fn element_mutations(
    schema: &Schema,
    decl: &'static ElementDecl,
) -> Vec<(&'static Rule, Mutation)> {
    let mut mutations = Vec::new();
    let mut add =
        |rule: Option<&'static Rule>, mutation| mutations.extend(rule.map(|rule| (rule, mutation)));
    add(schema.namespace_rule, Mutation::Namespace);
    add(decl.order_rule, Mutation::Order);
    for attribute in &decl.attributes {
        add(
            attribute.required.map(|it| it.rule),
            Mutation::MissingAttribute(attribute),
        );
        for rule in attribute.value.rules() {
            add(Some(rule), Mutation::AttributeValue(attribute));
        }
    }
    match &decl.text {
        Some(value) => value
            .rules()
            .into_iter()
            .for_each(|rule| add(Some(rule), Mutation::Text(value))),
        None => add(decl.text_rule, Mutation::UnexpectedText),
    }
    for child in &decl.children {
        add(child.min.map(|it| it.rule), Mutation::MissingChild(child));
        match (child.discouraged, child.max) {
            (Some(discouraged), _) => {
                add(Some(discouraged.rule), Mutation::DiscouragedChild(child))
            }
            (None, Some(max)) => add(Some(max.rule), Mutation::TooMany(child, max.count)),
            (None, None) => {}
        }
    }
    for part in [Part::Element, Part::Attribute] {
        for (index, policy) in decl.policies(part).iter().enumerate() {
            add(policy.rule, Mutation::Unknown(part, index));
            add(policy.newer_rule, Mutation::Unknown(part, index));
            for rule in policy.value_rules(schema.edition) {
                add(Some(rule), Mutation::UnknownValue(index));
            }
        }
    }
    for constraint in &decl.constraints {
        add(Some(constraint.rule()), Mutation::Constraint(&**constraint));
    }
    mutations
}
