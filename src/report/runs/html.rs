//! Any number of runs as one page that needs no other file and no script.

use std::fmt::{self, Display, Formatter};

use super::score::{Columns, Score, columns, editions, headings, rows, sections};
use crate::formats;
use crate::report::terminal_safe;
use crate::suite::run::{About, Outcome, RequiredVerdict, Run, Scores, Share};

const HEAD: &str = concat!(
    r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Manifest conformance</title>
<style>
"#,
    include_str!("page.css"),
    "</style>\n<h1>Manifest conformance</h1>\n",
);

pub fn html(runs: &[Run]) -> String {
    Page { runs }.to_string()
}

struct Page<'r> {
    runs: &'r [Run],
}

/// Text from a manifest, a tool or a result file. It is safe between tags and in double quotes.
struct Text<'t>(&'t str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&quick_xml::escape::escape(terminal_safe(self.0)))
    }
}

/// Like [`Text`], with the parts in backticks set as code.
fn prose(text: &str) -> String {
    let part = |(index, part)| match index % 2 {
        0 => Text(part).to_string(),
        _ => format!("<code>{}</code>", Text(part)),
    };
    match text.matches('`').count() % 2 {
        0 => text.split('`').enumerate().map(part).collect(),
        _ => Text(text).to_string(),
    }
}

impl Display for Page<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let all = columns(self.runs);
        let sections = sections(&all);
        let topics: Vec<_> = sections
            .iter()
            .flat_map(|it| rows(&it.1, Outcome::topic))
            .collect();

        writeln!(f, "{HEAD}<h2>Scores</h2>")?;
        self.scores(f, &all)?;

        writeln!(f, "<h2>Formats</h2>")?;
        writeln!(
            f,
            "<p>Cases passed. A case counts once in each edition, and not at all when skipped."
        )?;
        self.table(f, "Format", |f| {
            let mut rows = sections
                .iter()
                .map(|it| (it.0, &it.1))
                .chain([("total", &all)]);
            rows.try_for_each(|(name, columns)| score_row(f, name, columns))
        })?;

        writeln!(f, "<h2>Rules</h2>")?;
        writeln!(
            f,
            r#"<p><label><input type="checkbox" id="failures"> Show only what fails</label>"#
        )?;
        self.table(f, "Rule", |f| {
            topics
                .iter()
                .try_for_each(|(topic, columns)| rule_row(f, topic, columns))
        })?;

        writeln!(f, "<h2>Cases</h2>")?;
        topics
            .iter()
            .try_for_each(|(topic, columns)| self.rule(f, topic, columns))
    }
}

impl Page<'_> {
    /// A row for each run in each edition, so that many runs fit a narrow screen.
    fn scores(&self, f: &mut Formatter, all: &Columns) -> fmt::Result {
        writeln!(
            f,
            "<p>Values count only where an implementation accepted a manifest and gave some."
        )?;
        for (number, run) in (1..).zip(self.runs) {
            for mixed in &run.mixed_editions {
                writeln!(f, "<p><b>Run {number}:</b> {}.", prose(&mixed.to_string()))?;
            }
        }
        write!(f, r#"<div class="wide"><table>"#)?;
        for (edition, columns) in editions(all) {
            write!(f, r#"<tbody><tr class="edition"><th>{}"#, Text(&edition))?;
            for heading in headings(self.runs) {
                write!(f, "<th>{heading}")?;
            }
            for ((number, run), column) in (1..).zip(self.runs).zip(columns) {
                if column.is_empty() {
                    continue;
                }
                write!(
                    f,
                    "\n<tr><th>{number}. <code>{}</code>",
                    Text(&run.implementation)
                )?;
                for share in Scores::of(column).all() {
                    write!(f, "<td>{share}{}", bar(share))?;
                }
            }
        }
        writeln!(f, "</table></div>")
    }

    fn table(
        &self,
        f: &mut Formatter,
        corner: &str,
        rows: impl FnOnce(&mut Formatter) -> fmt::Result,
    ) -> fmt::Result {
        write!(f, r#"<div class="wide"><table><thead><tr><th>{corner}"#)?;
        for (number, run) in (1..).zip(self.runs) {
            write!(
                f,
                "<th><span>{number}. <code>{}</code></span>",
                Text(&run.implementation)
            )?;
        }
        writeln!(f, "<tbody>")?;
        rows(f)?;
        writeln!(f, "</table></div>")
    }

    fn rule(&self, f: &mut Formatter, topic: &str, columns: &Columns) -> fmt::Result {
        writeln!(
            f,
            r#"<section id="{0}" class="{1}"><h3>{0}</h3>"#,
            Text(topic),
            health(columns)
        )?;
        if let Ok(rule) = formats::rule(topic) {
            writeln!(f, "<p>{}", prose(rule.summary()))?;
        }
        for (id, columns) in rows(columns, |outcome| &outcome.id) {
            let name = id.strip_prefix(topic).and_then(|it| it.strip_prefix('/'));
            self.case(f, name.unwrap_or(id), &columns)?;
        }
        writeln!(f, "</section>")
    }

    fn case(&self, f: &mut Formatter, name: &str, columns: &Columns) -> fmt::Result {
        let Some(first) = columns.iter().flatten().next() else {
            return Ok(());
        };
        write!(
            f,
            r#"<details class="{}"><summary><code>{}</code>"#,
            health(columns),
            Text(name)
        )?;
        for (number, column) in (1..).zip(columns) {
            let (class, mark) = grade(Score::of(column.iter().copied()));
            write!(f, r#" <span class="mark {class}">{number}{mark}</span>"#)?;
        }
        let why = prose(&first.about.why);
        writeln!(
            f,
            "</summary><p><b>{}</b> {why}",
            required_verdicts(columns)
        )?;
        // A case on syntax has a manifest for each format.
        let mut formats = std::collections::HashSet::new();
        for outcome in columns.iter().flatten() {
            if formats.insert(&outcome.about.format) {
                manifest(f, &outcome.about)?;
            }
        }
        for ((number, run), column) in (1..).zip(self.runs).zip(columns) {
            for alike in column.chunk_by(|a, b| is_alike(a, b)) {
                answer(f, number, run, alike)?;
            }
        }
        writeln!(f, "</details>")
    }
}

fn score_row(f: &mut Formatter, name: &str, columns: &Columns) -> fmt::Result {
    write!(f, "<tr><th>{}", Text(name))?;
    for column in columns {
        let score = Score::of(column.iter().copied());
        write!(f, "<td>{score}{}", bar(score.share()))?;
        if score.judged() > 0 && score.skipped > 0 {
            write!(f, "<small>{} skipped</small>", score.skipped)?;
        }
    }
    writeln!(f)
}

fn bar(share: Share) -> String {
    let bar =
        |percent| format!(r#"<span class="bar"><span style="width:{percent}%"></span></span>"#);
    share.percent().map(bar).unwrap_or_default()
}

fn rule_row(f: &mut Formatter, topic: &str, columns: &Columns) -> fmt::Result {
    let id = Text(topic).to_string();
    write!(
        f,
        r##"<tr class="{}"><th><a href="#{id}">{}</a>"##,
        health(columns),
        id.replace('/', "/<wbr>")
    )?;
    for column in columns {
        let score = Score::of(column.iter().copied());
        match (grade(score), score.judged()) {
            ((class, _), 0) => write!(f, r#"<td class="{class}">{score}"#)?,
            ((class, mark), judged) => {
                write!(f, r#"<td class="{class}">{}/{judged}{mark}"#, score.passed)?
            }
        }
    }
    writeln!(f)
}

/// The verdict that a case requires, as a sentence. Editions are named if it differs among them.
fn required_verdicts(columns: &Columns) -> String {
    let by_verdict = rows(columns, Outcome::required);
    let sentence = |(required, columns): (&RequiredVerdict, &Columns)| {
        if by_verdict.len() == 1 {
            return format!("It {required}.");
        }
        let editions = Vec::from_iter(rows(columns, |it| &*it.edition).into_keys());
        format!("In {} it {required}.", Text(&editions.join(", ")))
    };
    Vec::from_iter(by_verdict.iter().map(sentence)).join(" ")
}

fn manifest(f: &mut Formatter, about: &About) -> fmt::Result {
    if about.file_name.is_empty() {
        return Ok(());
    }
    write!(
        f,
        r#"<pre class="manifest" title="{}">"#,
        Text(&about.file_name)
    )?;
    for (number, line) in (1..).zip(about.manifest_lines()) {
        let tag = if about.lines.contains(&number) {
            "mark"
        } else {
            "span"
        };
        writeln!(f, "<{tag}>{}</{tag}>", Text(line))?;
    }
    writeln!(f, "</pre>")
}

/// What one implementation did, in all the editions in which it did the same.
fn answer(f: &mut Formatter, number: usize, run: &Run, alike: &[&Outcome]) -> fmt::Result {
    let (outcome, (class, _)) = (alike[0], grade(Score::of(alike.iter().copied())));
    let editions = Vec::from_iter(alike.iter().map(|it| &*it.edition)).join(", ");
    let known = outcome
        .known_failure
        .as_ref()
        .map(|reason| format!("known failure: {reason}"));
    let flood = outcome.flooded.then_some("flooded its output");
    let notes = [
        Some(&*editions),
        Some(&outcome.status),
        flood,
        known.as_deref(),
    ];
    let notes = Vec::from_iter(notes.into_iter().flatten().filter(|it| !it.is_empty())).join("; ");
    write!(
        f,
        r#"<p>{number}. <code>{}</code> "#,
        Text(&run.implementation)
    )?;
    writeln!(
        f,
        r#"<span class="mark {class}">{}</span> <small>{}</small>"#,
        outcome.got,
        Text(&notes)
    )?;
    let texts = [Some(&outcome.output), outcome.diff.as_ref()]
        .into_iter()
        .flatten();
    texts
        .filter(|it| !it.is_empty())
        .try_for_each(|it| writeln!(f, "<pre>{}</pre>", Text(it.trim_end())))
}

fn is_alike(a: &Outcome, b: &Outcome) -> bool {
    (a.got, a.ok, a.flooded, &a.known_failure) == (b.got, b.ok, b.flooded, &b.known_failure)
        && (&a.status, &a.output, &a.diff) == (&b.status, &b.output, &b.diff)
}

/// A CSS class for the colour, and a symbol for readers who cannot see colour.
fn grade(score: Score) -> (&'static str, &'static str) {
    match score.share().percent() {
        None => ("none", " –"),
        Some(100) => ("good", " ✓"),
        Some(_) => ("bad", " ✗"),
    }
}

/// The CSS class that lets the checkbox hide the rows that no run fails.
fn health(columns: &Columns) -> &'static str {
    if columns.iter().flatten().all(|outcome| outcome.ok) {
        "clean"
    } else {
        "failing"
    }
}
