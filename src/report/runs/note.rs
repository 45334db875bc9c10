//! What `difftest` writes beside a shrunk manifest: Markdown to paste into a bug report.

use std::fmt::{self, Display, Formatter};

use crate::generate::Expected;
use crate::report::{counted, terminal_safe};
use crate::suite::run::Got;
use crate::suite::run::difftest::Cause;
use crate::syntax::axml::Layout;

/// `replay` is the command that runs the implementation on this one manifest.
pub fn note(cause: &Cause, replay: &str) -> String {
    terminal_safe(&Note { cause, replay }.to_string()).into()
}

struct Note<'n> {
    cause: &'n Cause,
    replay: &'n str,
}

impl Display for Note<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Cause {
            case,
            outcome,
            seeds,
            ..
        } = self.cause;
        let (name, title) = (&case.file_name, case.edition.format().title());
        writeln!(f, "# {}\n", self.title())?;
        write!(
            f,
            "`{name}` is for {title}, edition `{}`. ",
            case.edition.name()
        )?;
        if case.is_package() || case.edition.is_compiled() {
            write!(f, "Its manifest reads as follows.")?;
        } else if let Some(encoding) = self.cause.encoding {
            write!(f, "The file is in {encoding}, and reads as follows.")?;
        } else if *case.bytes() != *outcome.about.manifest.as_bytes() {
            write!(f, "This text does not show all of its bytes.")?;
        } else {
            write!(f, "This is all of it.")?;
        }
        writeln!(f, "\n")?;
        code(f, "", &outcome.about.manifest_lines().join("\n"))?;

        writeln!(f, "## Expected and actual\n")?;
        match &outcome.diff {
            Some(diff) => code(f, "diff", diff)?,
            None if outcome.status.is_empty() => writeln!(f, "It {}.\n", outcome.summary())?,
            None => writeln!(f, "It {} ({}).\n", outcome.summary(), outcome.status)?,
        }
        if outcome.diff.is_none() && !outcome.output.is_empty() {
            code(f, "", &outcome.output)?;
        }

        writeln!(f, "## Why\n")?;
        self.rule(f)?;
        if let Some(recipe) = case.recipe() {
            layout(f, &recipe.layout)?;
        }

        writeln!(f, "## To replay it\n")?;
        code(f, "sh", self.replay)?;
        let (version, count) = (
            env!("CARGO_PKG_VERSION"),
            counted(seeds.len(), "generated manifest"),
        );
        writeln!(
            f,
            "appmanifest {version} saw this in {count}, and shrank one."
        )
    }
}

impl Note<'_> {
    fn title(&self) -> String {
        let outcome = &self.cause.outcome;
        let manifest = match outcome.expected {
            Expected::Pass | Expected::Warn => "a valid manifest",
            Expected::Fail => "an invalid manifest",
        };
        let facts = Vec::from_iter(outcome.mismatches.iter().map(|it| format!("`{}`", it.fact)));
        match outcome.got {
            _ if !facts.is_empty() => format!("Wrong {} for {manifest}", facts.join(", ")),
            _ if outcome.diff.is_some() => format!("Wrong details for {manifest}"),
            Got::Crashed => format!("Crash on {manifest}"),
            Got::TimedOut => format!("No answer for {manifest}"),
            Got::Rejected => format!("Refusal of {manifest}"),
            Got::Accepted | Got::Skipped => format!("No error for {manifest}"),
        }
    }

    fn rule(&self, f: &mut Formatter) -> fmt::Result {
        let case = &self.cause.case;
        let Some(rule) = case.rule else {
            return writeln!(f, "The manifest is valid, with no warning.\n");
        };
        let (id, summary, source) = (rule.id(), rule.summary(), rule.source());
        if case.expected == Expected::Warn {
            write!(f, "The file is valid, with a warning of `{id}`: {summary}.")?;
        } else {
            write!(f, "The file breaks `{id}`: {summary}.")?;
        }
        writeln!(f, "\nSource: {}.\n", source.trim_end_matches('.'))
    }
}

fn layout(f: &mut Formatter, layout: &Layout) -> fmt::Result {
    if layout.0.is_empty() {
        return writeln!(
            f,
            "It needs no special layout: ordinary build tools write this one.\n"
        );
    }
    writeln!(f, "It shows only with this layout of the bytes:\n")?;
    for choice in &layout.0 {
        let (description, source) = (choice.variation.description(), choice.variation.source());
        writeln!(
            f,
            "- `{choice}`: {description} Source: {}.",
            source.trim_end_matches('.')
        )?;
    }
    if layout.0.iter().all(|it| it.variation.is_usual()) {
        writeln!(f, "\nOrdinary build tools write this layout.\n")
    } else if layout.0.iter().all(|it| it.variation.breaks().is_none()) {
        writeln!(
            f,
            "\nNo ordinary build tool writes this layout, but a device reads it.\n"
        )
    } else {
        writeln!(f, "\nNo ordinary build tool writes this layout.\n")
    }
}

/// The fence is longer than any run of backticks in `text`.
fn code(f: &mut Formatter, language: &str, text: &str) -> fmt::Result {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    writeln!(f, "{fence}{language}\n{}\n{fence}\n", text.trim_end())
}
