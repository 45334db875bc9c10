//! Signatures, which tell one cause of a disagreement from another.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::{Regex, RegexSet};
use serde_json::Value as Json;

use crate::check::check;
use crate::diagnostic::Findings;
use crate::generate::shrink::{self, BadChar};
use crate::generate::{Expected, Manifest};
use crate::suite::run::facts::{self, Mismatch};
use crate::suite::run::{Got, Outcome};
use crate::syntax::axml::{Choice, Variation};
use crate::syntax::decode::decode;

/// Unusual syntax, which survives shrinking only if it matters. One bug in reading any of these
/// shows in many facts.
const ODDITIES: [&str; 12] = [
    r"&[#[:word:]]", // a reference to a character or an entity, or a YAML anchor
    r"<!\[CDATA\[",  // a CDATA section
    r"<!--|(?m:^|[[:space:]])#", // a comment
    r"<[[:word:].-]+:", // an element with a prefix
    r"<!DOCTYPE",    // a document type
    r"<\?[^x]",      // a processing instruction
    r"[^\x00-\x7f]", // a character beyond ASCII
    r"\\",           // an escape
    r"\r",           // another end of line
    r#"["'[:space:]]0[xX]"#, // a hexadecimal number
    r#"["'][[:space:]]*[@?][[:word:]]"#, // a reference to a resource
    r": [|>]",       // a block scalar
];
/// The bits after those of `ODDITIES`.
const OTHER_ENCODING: u32 = 1 << ODDITIES.len();
const SPACE: u32 = OTHER_ENCODING << 1;

/// What the implementation did wrong. It may do several things wrong with one manifest.
#[derive(Clone, PartialEq)]
pub struct Symptom {
    pub got: Got,
    /// The fact that differs.
    pub fact: Option<String>,
    /// How the fact differs, or how the process ended.
    manner: String,
    /// What the implementation said, without the parts that vary.
    message: String,
}

/// A symptom, and what in the manifest may have brought it about.
#[derive(Clone, PartialEq)]
pub struct Signature {
    pub symptom: Symptom,
    /// The broken rule. `None` for a valid manifest, and where the rule makes no difference.
    pub rule: Option<&'static str>,
    bad_char: Option<BadChar>,
    /// The elements, attributes and keys, where the symptom alone says too little.
    names: BTreeSet<String>,
    /// The legal variations of a compiled manifest.
    pub layout: Vec<Variation>,
    /// A bit for each of `ODDITIES` in the manifest.
    oddities: u32,
    /// A bit for each of `ODDITIES` in the expected value of the fact.
    value_oddities: u32,
}

impl Symptom {
    /// The symptoms of `outcome`. There are none if the outcome is allowed.
    pub fn all(outcome: &Outcome) -> Vec<Self> {
        let symptom = |fact, manner: &str, message| Self {
            got: outcome.got,
            fact,
            manner: manner.to_owned(),
            message,
        };
        if outcome.ok {
            Vec::new()
        } else if !outcome.mismatches.is_empty() {
            let of_fact = |it: &Mismatch| symptom(Some(it.fact.clone()), manner(it), String::new());
            outcome.mismatches.iter().map(of_fact).collect()
        } else if outcome.diff.is_some() {
            vec![symptom(None, "details", String::new())]
        } else if outcome.got == Got::Accepted {
            // It overlooked the error, so its output says nothing about the cause.
            vec![symptom(None, "", String::new())]
        } else {
            vec![symptom(None, &outcome.status, gist(&outcome.output))]
        }
    }

    /// Like `all`, without symptoms that repeat another, as a launcher repeats its component's
    /// name.
    pub fn distinct(outcome: &Outcome) -> Vec<Self> {
        let (mut symptoms, mut seen) = (Self::all(outcome), Vec::new());
        for mismatch in &outcome.mismatches {
            let names = Vec::from_iter(mismatch.expected.iter().map(facts::name));
            if !names.is_empty() && names.iter().all(|it| seen.contains(it)) {
                symptoms.retain(|it| it.fact.as_ref() != Some(&mismatch.fact));
            }
            seen.extend(names.into_iter().filter(|it| it.is_string()));
        }
        symptoms
    }

    /// The symptom of `outcome` that matches this one. A validator's message may change as the
    /// manifest shrinks, while another message from a reader is another bug.
    pub fn again_in(&self, outcome: &Outcome) -> Option<Self> {
        Self::all(outcome).into_iter().find(|other| {
            if outcome.reader || self.fact.is_some() {
                other == self
            } else {
                other.got == self.got && other.fact.is_none()
            }
        })
    }

    /// Whether a valid manifest could show it too.
    pub fn needs_no_broken_rule(&self, is_reader: bool) -> bool {
        is_reader || self.fact.is_some() || matches!(self.got, Got::Crashed | Got::TimedOut)
    }
}

impl Signature {
    pub fn of(manifest: &Manifest, outcome: &Outcome, symptom: Symptom) -> Self {
        let is_telling = symptom.fact.is_some() || (outcome.reader && !symptom.message.is_empty());
        let mut signature = Self {
            rule: manifest.broken_rule.map(|rule| rule.id()),
            symptom,
            bad_char: None,
            names: BTreeSet::new(),
            layout: Vec::new(),
            oddities: 0,
            value_oddities: 0,
        };
        if outcome.got == Got::Accepted && outcome.diff.is_none() {
            signature.bad_char = BadChar::of(manifest);
            signature.names.extend(name_before_finding(manifest));
            return signature;
        }
        if is_telling && outcome.expected == Expected::Fail {
            // Many kinds of damage lead a reader to one crash.
            signature.rule = None;
            return signature;
        }
        let choices = manifest.recipe.iter().flat_map(|it| &it.layout.0);
        signature.layout = (choices
            .map(|it| it.variation)
            .filter(|it| it.breaks().is_none()))
        .collect();
        if !is_telling {
            signature.names = shrink::names(manifest).into_iter().map(|it| it.1).collect();
        }
        if outcome.reader || is_telling {
            signature.oddities = oddities_of(manifest);
        }
        let mut mismatches = outcome.mismatches.iter();
        if let Some(mismatch) =
            mismatches.find(|it| signature.symptom.fact.as_ref() == Some(&it.fact))
        {
            let text = Json::from(mismatch.expected.clone()).to_string();
            signature.value_oddities = oddities(&text) | if text.contains(' ') { SPACE } else { 0 };
        }
        signature
    }

    /// Whether `other` has the same symptom, and every feature left in this shrunk manifest.
    pub fn explains(&self, other: &Self) -> bool {
        self.symptom == other.symptom
            && (self.rule.is_none() || self.rule == other.rule)
            && self.bad_char == other.bad_char
            && self.names.is_subset(&other.names)
            && self.layout.iter().all(|it| other.layout.contains(it))
            && self.oddities & !other.oddities == 0
            && self.value_oddities & !other.value_oddities == 0
    }

    /// A sort key that is greater for a more specific signature.
    pub fn detail(&self) -> impl Ord + use<> {
        let oddities = self.oddities.count_ones() + self.value_oddities.count_ones();
        (self.layout.len(), self.names.len(), oddities)
    }

    /// Whether `choice` must stay in the layout: the signature has it, or it breaks a rule.
    pub fn needs(&self, choice: &Choice) -> bool {
        self.layout.contains(&choice.variation) || choice.variation.breaks().is_some()
    }

    /// Whether the two differ only in their names.
    pub fn is_like(&self, other: &Self) -> bool {
        let names = other.names.clone();
        Self {
            names,
            ..self.clone()
        } == *other
    }

    /// Whether two shrunk manifests have the same cause. If they need a layout or an oddity, that
    /// is the cause, whichever fact it shows in.
    pub fn has_cause_of(&self, other: &Self) -> bool {
        let has_same_layout = self.layout.len() == other.layout.len()
            && self.layout.iter().all(|it| other.layout.contains(it));
        if self.rule != other.rule || self.bad_char != other.bad_char || !has_same_layout {
            return false;
        }
        if !self.layout.iter().all(|it| it.is_usual()) {
            return true;
        }
        if !self.layout.is_empty() || self.oddities & other.oddities != 0 {
            return self.symptom.got == other.symptom.got;
        }
        (&self.symptom, &self.names, self.oddities)
            == (&other.symptom, &other.names, other.oddities)
    }
}

fn manner(mismatch: &Mismatch) -> &'static str {
    let is_absent = |values: &[Json]| values.iter().all(|it| it.is_null() || it == "");
    if is_absent(&mismatch.actual) {
        "missing"
    } else if is_absent(&mismatch.expected) {
        "extra"
    } else {
        "wrong"
    }
}

/// The last name before the first finding.
fn name_before_finding(manifest: &Manifest) -> Option<String> {
    let report = check(&manifest.file.bytes, &manifest.options()).ok()?;
    let offset = report.diagnostics.first()?.start.offset;
    let before = shrink::names(manifest)
        .into_iter()
        .filter(|it| it.0 <= offset);
    Some(before.max_by_key(|it| it.0)?.1)
}

/// The encoding of a text manifest, unless it is plain UTF-8.
pub fn other_encoding(manifest: &Manifest) -> Option<&'static str> {
    let (bytes, syntax) = (&manifest.file.bytes, manifest.edition.syntax());
    if manifest.edition.is_compiled() {
        return None;
    }
    let source = decode(bytes, Some(syntax), &mut Findings::default());
    if bytes.starts_with("\u{feff}".as_bytes()) {
        return Some("UTF-8 with a byte order mark");
    }
    Some(source.encoding).filter(|&it| it != "UTF-8")
}

fn oddities_of(manifest: &Manifest) -> u32 {
    let bytes = manifest
        .recipe
        .as_ref()
        .map_or(&manifest.file.bytes, |it| &it.source);
    let source = decode(
        bytes,
        Some(manifest.edition.syntax()),
        &mut Findings::default(),
    );
    oddities(&source.text) | other_encoding(manifest).map_or(0, |_| OTHER_ENCODING)
}

fn oddities(text: &str) -> u32 {
    static SET: LazyLock<RegexSet> =
        LazyLock::new(|| RegexSet::new(ODDITIES).expect("the patterns are fixed"));
    SET.matches(text).into_iter().map(|index| 1 << index).sum()
}

/// The key line of `output`, without the numbers, names and quotations that vary.
fn gist(output: &str) -> String {
    static PATTERNS: LazyLock<[Regex; 2]> = LazyLock::new(|| {
        let varying = r#"'[^']*'|"[^"]*"|`[^`]*`|[^ \t]*([0-9[^\x00-\x7f]]|\.[[:word:]])[^ \t]*"#;
        let exception = r"^[[:word:].]*(Error|Exception)(?-u:\b)";
        [varying, exception].map(|it| Regex::new(it).expect("the pattern is fixed"))
    });
    let [varying, exception] = &*PATTERNS;
    let mut lines = output.lines().filter(|line| !line.trim().is_empty());
    // All stack traces start alike, so take the line that names an exception, or else the end.
    let point = match lines.clone().rfind(|line| exception.is_match(line)) {
        Some(line) => line.to_owned(),
        None => [lines.next(), lines.next_back()]
            .map(Option::unwrap_or_default)
            .join(" "),
    };
    let point = varying.replace_all(&point, "");
    Vec::from_iter(point.split_whitespace()).join(" ")
}
