//! `tools:ignore` and `<!--suppress …-->`, read as Android Lint reads them.

mod issues;

use super::checks::duplicates;
use super::merger::TOOLS;
use super::platform::NAMESPACE_NAME;
use super::rules::DUPLICATE_ACTIVITY;
use crate::diagnostic::{Rule, Span, Suppression};
use crate::schema::xml::{Linter, View};
use crate::syntax::xml::extent::Extent;
use crate::syntax::xml::{Document, Element};
use issues::{ISSUES, Issue, Reach};

pub static LINT: Linter = Linter {
    name: "Android Lint",
    attribute: "tools:ignore",
    ids,
    suppressions,
};

/// Bit `n` is set for `ISSUES[n]`.
type IssueSet = u64;

const _: () = assert!(ISSUES.len() <= IssueSet::BITS as usize);

fn ids(rule: &Rule) -> Vec<&'static str> {
    let matching = ISSUES.iter().filter(|it| it.rules.contains(&rule));
    matching.map(|it| it.id).collect()
}

fn suppressions(document: &Document, manifest: View) -> Vec<Suppression> {
    let root = Extent::of_root(document);
    let mut walk = Walk {
        file: root.span,
        found: Vec::new(),
    };
    walk.element(root, root.span, 0);
    let mut found = walk.found;
    // The merger stops at these whatever lint is told, and no other rule reports them.
    let is_on_activities = |it: &Suppression| it.0 == &DUPLICATE_ACTIVITY;
    if found.iter().any(is_on_activities) && duplicates::has_differing_activities(manifest) {
        found.retain(|it| !is_on_activities(it));
    }
    found
}

struct Walk {
    file: Span,
    found: Vec<Suppression>,
}

impl Walk {
    fn element(&mut self, extent: Extent, parent: Span, inherited: IssueSet) {
        let ignored = inherited | ignored_on(extent);
        let mut rest = ignored;
        while rest != 0 {
            let index = rest.trailing_zeros() as usize;
            rest &= rest - 1;
            let (issue, is_new) = (&ISSUES[index], inherited & (1 << index) == 0);
            if let Some(span) = self.reach(issue, extent, parent, is_new) {
                let rules = issue.rules.iter();
                self.found.extend(rules.map(|&rule| (rule, span)));
            }
        }
        for child in extent.children() {
            self.element(child, extent.span, ignored);
        }
    }

    /// The span in which ignoring `issue` on this element applies. `is_new` if no ancestor ignores
    /// it.
    fn reach(&self, issue: &Issue, extent: Extent, parent: Span, is_new: bool) -> Option<Span> {
        let element = extent.element;
        let is = |name| element.name.local() == name;
        match issue.reach {
            Reach::ParentOf(name) if is(name) => Some(parent),
            Reach::FileOf(name) if is(name) => Some(self.file),
            Reach::Any | Reach::ParentOf(_) | Reach::FileOf(_) => is_new.then_some(extent.span),
            Reach::Element(name) => is(name).then_some(extent.span),
            Reach::Attribute(name) => Some(element.attribute(NAMESPACE_NAME, name)?.name.span),
            Reach::Permissions(names) => {
                let name = android_name(element)?.strip_prefix("android.permission.")?;
                names.contains(&name).then_some(extent.span)
            }
            Reach::Action(name) => {
                let filters = element.elements_named("intent-filter");
                let mut actions = filters.flat_map(|it| it.elements_named("action"));
                let has_it = actions.any(|it| android_name(it) == Some(name));
                has_it.then_some(extent.span)
            }
        }
    }
}

fn android_name<'t>(element: &'t Element) -> Option<&'t str> {
    Some(&element.attribute(NAMESPACE_NAME, "name")?.value.text)
}

fn ignored_on(extent: Extent) -> IssueSet {
    let mut ignored = 0;
    if let Some(list) = extent.element.attribute(TOOLS, "ignore") {
        for name in list.value.text.split(',') {
            ignored |= issues_named(name.trim());
        }
    }
    // Android Studio writes this comment, and lint reads it.
    let comment = extent.comments().last();
    if let Some(list) = comment.and_then(|it| it.text.strip_prefix("suppress ")) {
        for name in list.split(',').chain(list.split([',', ' '])) {
            ignored |= issues_named(name.trim());
        }
    }
    ignored
}

/// Lint takes `all`, an id with or without Android Studio's prefix, or a category, in any case.
fn issues_named(name: &str) -> IssueSet {
    const PREFIX: &str = "AndroidLint";
    if name.is_empty() {
        return 0;
    }
    let id = name.strip_prefix(PREFIX).unwrap_or(name);
    let is_named = |issue: &Issue| {
        name.eq_ignore_ascii_case("all")
            || id.eq_ignore_ascii_case(issue.id)
            || (issue.also.iter()).any(|it| name.eq_ignore_ascii_case(it))
    };
    let named = ISSUES.iter().enumerate().filter(|it| is_named(it.1));
    named.fold(0, |set, (index, _)| set | 1 << index)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnostic::Level;
    use crate::formats::Format;

    #[test]
    fn a_rule_that_cites_a_lint_issue_is_its_twin() {
        let format = Format::Android;
        for rule in format.rules().chain(format.further_rules()) {
            let cited = rule.source().split_once("Android lint, ").map(|it| it.1);
            let cited = cited.and_then(|it| it.split(';').next()).unwrap_or("");
            for id in cited.split([',', ' ']).filter(|it| it.len() > "and".len()) {
                assert!(ids(rule).contains(&id), "{} lacks {id}", rule.id());
            }
        }
    }

    #[test]
    fn lint_cannot_silence_what_a_tool_or_a_device_refuses() {
        for rule in ISSUES.iter().flat_map(|it| it.rules) {
            for edition in ["source", "merged"] {
                let is_refusal = rule.level(edition) == Some(Level::Error) && rule.binding(edition);
                assert!(!is_refusal, "{}", rule.id());
            }
        }
    }
}
