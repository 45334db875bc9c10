//! Checks a document against the tables, and against the project and advice rules if asked to.

use crate::check::Decoded;
use crate::diagnostic::Findings;
use crate::schema::Definition;
use crate::schema::project::ProjectInfo;
use crate::schema::xml::{Schema, View};
use crate::syntax::xml::Document;

pub fn check_whole(
    definition: &Definition,
    schema: &Schema,
    document: &Document,
    decoded: &Decoded,
    findings: &mut Findings,
) -> Option<ProjectInfo> {
    let (root, options) = (&document.root, decoded.options);
    let is_manifest = root.name.local() == schema.root.name;
    let rules = definition
        .project
        .as_ref()
        .filter(|it| is_manifest && it.apply_in(schema.edition));
    // Skipped rules are only tracked in editions where a build may still set the target.
    findings.skipped = rules.map(|_| Vec::new());
    let found = rules.zip(decoded.surroundings.location);
    let project =
        found.and_then(|(rules, location)| (rules.find)(location, schema.view(root, None)));
    let project = project.as_deref();
    if let Some(project) = project.filter(|_| !options.advice) {
        findings.ignored.extend(project.advisory_rules());
    }
    let target = options.target_sdk.or_else(|| project?.target());
    let view = View {
        project,
        ..schema.view(root, target)
    };
    super::check(schema, document, view, findings);
    if let Some(project) = project {
        project.check(view, findings);
    }
    if let Some(advice) = definition
        .advice
        .as_ref()
        .filter(|_| options.advice && is_manifest)
    {
        (advice.check)(view, findings);
    }
    project.map(|it| it.info())
}
