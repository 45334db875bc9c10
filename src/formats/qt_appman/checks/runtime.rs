//! The rules that depend on the runtime of an application.

use crate::diagnostic::{Findings, Message, Rule, alternatives, quoted};
use crate::formats::qt_appman::rules::{IGNORED_RUNTIME_PARAMETER, QML_CODE};
use crate::formats::qt_appman::values::{NATIVE, QML, QML_RUNTIMES, RUNTIMES};
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::yaml::constraint::Constraint;
use crate::schema::yaml::{Editor, View};
use crate::syntax::yaml::Node;

const PARAMETERS: &str = "runtimeParameters";

/// The parameters that only some of Qt's runtimes read.
const READERS: [(&str, Words); 6] = [
    ("arguments", &[NATIVE]),
    ("environmentVariables", &[NATIVE, QML]),
    ("importPaths", QML_RUNTIMES),
    ("loadDummyData", QML_RUNTIMES),
    ("pluginPaths", QML_RUNTIMES),
    ("resources", QML_RUNTIMES),
];

/// The runtime of an application, if it is one of `runtimes`.
fn runtime_among<'t>(application: View<'t>, runtimes: Words) -> Option<&'t str> {
    let runtime = application.text_of("runtime");
    runtime.filter(|runtime| runtimes.contains(runtime))
}

/// With a QML runtime, `code` names a QML file.
pub struct QmlCode;

impl QmlCode {
    fn other_code<'t>(application: View<'t>) -> Option<&'t str> {
        runtime_among(application, QML_RUNTIMES)?;
        let code = application.get("code")?.accepted_text();
        code.filter(|code| !code.ends_with(".qml"))
    }
}

impl Constraint for QmlCode {
    fn rule(&self) -> &'static Rule {
        &QML_CODE
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if let (Some(code), Some(value)) = (Self::other_code(view), view.get("code")) {
            findings.report(self.rule(), value.node.span, || {
                let code = quoted(code);
                Message::new(format!(
                    "`code` is {code}; expected a `.qml` file for a QML runtime"
                ))
                .help("an executable needs `runtime: native`")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let code = Self::other_code(editor.view()).map(|code| format!("{code}.qml"));
        code.map(|code| editor.set("code", Node::string(code)))
            .is_some()
    }

    fn prepare(&self, editor: &mut Editor, _: &mut Rng) {
        if runtime_among(editor.view(), QML_RUNTIMES).is_none() {
            editor.set("runtime", Node::string(QML));
        }
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let code = rng.pick(["bin/radio", "main.py", "main.qml.txt", "qml"]);
        editor.set("code", Node::string(code));
        true
    }
}

/// The application's runtime reads each of its parameters. What a plugin reads is not known.
pub struct ParametersApply;

impl ParametersApply {
    /// The parameters of this edition that the application's runtime would ignore.
    fn unread(application: View) -> impl Iterator<Item = (&'static str, Words)> {
        let runtime = runtime_among(application, RUNTIMES);
        let keys = (application.shape.keys()).and_then(|it| it.shape_of(PARAMETERS).keys());
        READERS.into_iter().filter(move |(name, readers)| {
            runtime.is_some_and(|runtime| !readers.contains(&runtime))
                && keys.is_some_and(|keys| keys.decl(name).is_some())
        })
    }
}

impl Constraint for ParametersApply {
    fn rule(&self) -> &'static Rule {
        &IGNORED_RUNTIME_PARAMETER
    }

    fn check(&self, view: View, findings: &mut Findings) {
        let Some(parameters) = view.get(PARAMETERS) else {
            return;
        };
        for (name, readers) in Self::unread(view) {
            if let Some(span) = parameters.key_span(name) {
                findings.report(self.rule(), span, || {
                    let runtime = view.text_of("runtime").unwrap_or_default();
                    let readers = alternatives(readers.iter().copied());
                    format!("the runtime `{runtime}` ignores `{name}`, which is for {readers}")
                });
            }
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let unread: Vec<_> = Self::unread(editor.view()).collect();
        editor.get(PARAMETERS).is_some_and(|mut parameters| {
            let removed = unread.iter().filter_map(|it| parameters.remove(it.0));
            removed.count() > 0
        })
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let mut unread: Vec<_> = Self::unread(editor.view()).map(|it| it.0).collect();
        let Some(mut parameters) = editor.ensure(PARAMETERS, rng) else {
            return false;
        };
        let Some(keys) = parameters.shape.keys() else {
            return false;
        };
        unread.retain(|name| keys.decl(name).is_some_and(|it| it.discouraged.is_none()));
        rng.choose(&unread)
            .is_some_and(|name| parameters.ensure(name, rng).is_some())
    }
}
