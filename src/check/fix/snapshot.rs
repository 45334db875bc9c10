//! One state of a file while it is being fixed.

use std::ops::Range;

use crate::check::{Decoded, Reading};
use crate::diagnostic::{Change, Finding, Level, MAX_FIX_EDITS, Rule, TextEdit};
use crate::syntax::decode::{Source, Syntax, splice};
use crate::syntax::{xml, yaml};

/// The bytes of a file, and what a check of them finds.
pub struct Snapshot {
    pub bytes: Vec<u8>,
    pub text: String,
    encoding: &'static str,
    pub has_tree: bool,
    /// Whether a syntax error kept some of the file from being checked.
    pub is_partly_unread: bool,
    /// How many findings each rule has.
    pub counts: Vec<(&'static Rule, Level, usize)>,
    /// The fixes that the findings propose. They have not been tried yet.
    pub fixes: Vec<Fix>,
    /// The syntax errors that propose no fix, each with its offset.
    pub lasting_errors: Vec<(&'static Rule, usize)>,
}

/// The edits that are to fix one finding.
#[derive(Clone)]
pub struct Fix {
    /// The index of the finding among those that were kept.
    pub finding: usize,
    pub rule: &'static Rule,
    pub level: Level,
    pub edits: Vec<TextEdit>,
}

impl Snapshot {
    /// `None` for a file that another tool owns or writes.
    pub fn of(reading: &Reading) -> Option<Self> {
        let (
            Decoded {
                source, options, ..
            },
            findings,
        ) = (reading.decoded, &reading.findings);
        if options.format.is_none() && reading.belongs_elsewhere() {
            return None;
        }
        let (mut fixes, mut lasting_errors) = (Vec::new(), Vec::new());
        let mut finder = EditFinder::new(source);
        for (index, finding) in findings.kept.iter().enumerate() {
            let (rule, level) = (finding.rule, finding.level);
            // An ignored rule is still reported where it keeps the file from being read.
            if !options.ignored.contains(&rule)
                && let Some(edits) = finder.edits_for(finding)
            {
                fixes.push(Fix {
                    finding: index,
                    rule,
                    level,
                    edits,
                });
            } else if rule.is_on_syntax() {
                lasting_errors.push((rule, finding.span.range().start));
            }
        }
        let counts = findings.counts.iter();
        let counts =
            counts.filter_map(|&(rule, count)| Some((rule, rule.level(findings.edition)?, count)));
        Some(Self {
            bytes: reading.decoded.bytes.to_vec(),
            text: source.text.to_string(),
            encoding: source.encoding,
            has_tree: reading.tree.is_some(),
            is_partly_unread: reading.tree.is_none() || !findings.muted.is_empty(),
            counts: counts.collect(),
            fixes,
            lasting_errors,
        })
    }

    /// The file after `edits`, checked in the place of `original`. `None` unless its bytes read
    /// back as the edited text.
    pub fn edited(&self, edits: &[TextEdit], original: &Decoded) -> Option<Self> {
        let bytes = splice(&self.bytes, self.encoding, &self.text, edits)?;
        let decoded = Decoded::new(&bytes, original.options, original.surroundings);
        decoded.ensure_fixable().ok()?;
        if decoded.source.text != TextEdit::apply(edits, &self.text) {
            return None;
        }
        Self::of(&decoded.read().check().ok()?)
    }

    pub fn count(&self, rule: &Rule, level: Level) -> usize {
        let mut counts = self.counts.iter();
        let found = counts.find(|it| it.0 == rule && it.1 >= level);
        found.map_or(0, |it| it.2)
    }

    pub fn line_at(&self, offset: usize) -> Range<usize> {
        let (before, after) = self.text.as_bytes().split_at(offset.min(self.text.len()));
        let start = memchr::memrchr2(b'\n', b'\r', before).map_or(0, |at| at + 1);
        start..before.len() + memchr::memchr2(b'\n', b'\r', after).unwrap_or(after.len())
    }
}

/// Turns the changes that findings propose into edits of one text.
struct EditFinder<'t> {
    source: &'t Source<'t>,
    xml: xml::EditFinder<'t>,
    /// `PlainIndentation` edits the whole file, so only one finding needs to carry it.
    has_changed_indentation: bool,
}

impl<'t> EditFinder<'t> {
    fn new(source: &'t Source) -> Self {
        Self {
            source,
            xml: xml::EditFinder::new(&source.text),
            has_changed_indentation: false,
        }
    }

    fn edits_for(&mut self, finding: &Finding) -> Option<Vec<TextEdit>> {
        // Shared code proposes changes under any rule, but only some rules are declared fixable.
        finding.rule.fix()?;
        let mut edits = Vec::new();
        for change in &finding.message.fix {
            edits.extend(self.edits(change)?);
        }
        in_order(edits).filter(|it| (1..=MAX_FIX_EDITS).contains(&it.len()))
    }

    fn edits(&mut self, change: &Change) -> Option<Vec<TextEdit>> {
        if *change == Change::PlainIndentation
            && std::mem::replace(&mut self.has_changed_indentation, true)
        {
            return None;
        }
        match (change, self.source.syntax) {
            (Change::Edit(edit), _) => Some(vec![edit.clone()]),
            (_, Syntax::Xml) => self.xml.edits(change),
            (_, Syntax::Yaml) => yaml::edits(&self.source.text, change),
        }
    }
}

/// The edits in the order of the text, each once. `None` if two overlap.
pub fn in_order(mut edits: Vec<TextEdit>) -> Option<Vec<TextEdit>> {
    edits.sort_by(|a, b| (a.start, a.end, &a.text).cmp(&(b.start, b.end, &b.text)));
    edits.dedup();
    edits.is_sorted_by(|a, b| a.end <= b.start).then_some(edits)
}
