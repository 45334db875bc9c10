//! Loads one rule's folder, and checks its `cases.yaml` against the registry and the files there.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Deserialize;
use serde_json::Value as Json;

use super::case::Fill;
use super::detection::Detected;
use super::project::ProjectFiles;
use super::shared::Shared;
use super::{Case, Error, ExpectedDiagnostic, Suite};
use crate::check::Options;
use crate::diagnostic::{EVERY_EDITION, Level, Rule, quoted};
use crate::formats::{self, Edition, Format};
use crate::generate::{Expected, File};
use crate::syntax::axml::Layout;
use crate::syntax::limits::MAX_BYTES;

pub const LISTING: &str = "cases.yaml";

/// Room for a case on either side of the limit on size.
const MAX_FILL_BYTES: usize = 2 * MAX_BYTES;

/// Contents by their path within a folder, with `/` between its parts.
pub type Files = BTreeMap<String, Cow<'static, [u8]>>;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

pub struct RuleFolder {
    /// The last two parts of the path, which spell the rule's id.
    pub id: String,
    pub path: PathBuf,
    pub files: Files,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    editions: Vec<String>,
    why: String,
    not_binding: Option<NotBinding>,
    #[serde(default)]
    diagnostics: Vec<Diagnostic>,
    normal: Option<Json>,
    facts: Option<serde_json::Map<String, Json>>,
    #[serde(default)]
    detected: Detected,
    report: Option<serde_json::Map<String, Json>>,
    format: Option<String>,
    file: Option<String>,
    project: Option<String>,
    fill: Option<Fill>,
    shared: Option<Shared>,
    #[cfg(feature = "packages")]
    package: Option<serde_yaml::Value>,
    #[serde(default)]
    layout: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Diagnostic {
    rule: String,
    line: usize,
}

/// The editions in which another implementation may accept a `fail` case.
#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "`not_binding` must be `all`, or a list of editions in quotes"
)]
enum NotBinding {
    Editions(Vec<String>),
    Word(String),
}

impl RuleFolder {
    /// Adds each case to `suite`, or else what is wrong with it.
    pub fn add_to(mut self, suite: &mut Suite) {
        if cfg!(not(feature = "packages")) && self.id.starts_with("package/") {
            return;
        }
        let listing = self.path.join(LISTING);
        let (rule, entries) = match self.take_listing() {
            Ok(found) => found,
            Err(error) => return suite.add_failure(self.id, Error::new(listing, error)),
        };
        let mut files_by_case = BTreeMap::<String, Files>::new();
        for (path, bytes) in self.files {
            let files = files_by_case.entry(case_name(&path).to_owned());
            files.or_default().insert(path, bytes);
        }
        for (name, entry) in entries {
            let id = format!("{}/{name}", self.id);
            let files = files_by_case.remove(&name).unwrap_or_default();
            match read_case(rule, &name, entry, files) {
                Ok(cases) => suite.cases.extend(cases),
                Err(error) => {
                    suite.add_failure(id, Error::new(&listing, format!("{name}: {error}")))
                }
            }
        }
        for (name, files) in files_by_case {
            for path in files.keys() {
                let error = Error::new(self.path.join(path), format!("not listed in {LISTING}"));
                suite.add_failure(format!("{}/{name}", self.id), error);
            }
        }
    }

    fn take_listing(&mut self) -> Result<(&'static Rule, BTreeMap<String, serde_yaml::Value>)> {
        let bytes = self.files.remove(LISTING).ok_or("the file is missing")?;
        // A `Mapping` refuses a duplicate key, where a `BTreeMap` would keep the last.
        let entries: serde_yaml::Mapping = serde_yaml::from_slice(&bytes)?;
        let entries = serde_yaml::from_value(entries.into())?;
        Ok((formats::rule(&self.id)?, entries))
    }
}

/// The case that a path within a rule's folder belongs to.
pub fn case_name(path: &str) -> &str {
    let split = path.split_once('/').or(path.rsplit_once('.'));
    split.map_or(path, |(name, _)| name)
}

/// One case for each edition.
fn read_case(
    rule: &'static Rule,
    name: &str,
    entry: serde_yaml::Value,
    files: Files,
) -> Result<Vec<Case>> {
    let entry: Entry = serde_yaml::from_value(entry)?;
    let expected = match name.split_once('-') {
        Some(("pass", _)) => Expected::Pass,
        Some(("warn", _)) => Expected::Warn,
        Some(("fail", _)) => Expected::Fail,
        _ => return Err("the name must start with `pass-`, `warn-` or `fail-`".into()),
    };
    if entry.why.trim().is_empty() {
        return Err("`why` is empty".into());
    }
    if expected == Expected::Fail && entry.normal.is_some() {
        return Err("a `fail` case has no normal form".into());
    }
    if expected == Expected::Fail && entry.facts.is_some() {
        return Err("a `fail` case has no `facts`".into());
    }
    let format = entry.format(rule)?;
    let editions = entry.editions(format, rule, expected)?;
    let hosts = entry
        .shared
        .as_ref()
        .map(|it| it.editions(format, expected));
    let hosts = hosts.transpose()?.unwrap_or_default();
    let all = editions.iter().chain(hosts.iter().map(|(it, _)| it));
    let not_binding = entry.not_binding(expected, all.map(|it| it.name()).collect())?;
    let diagnostics = entry.diagnostics(rule, expected)?;
    let file_name = entry.file.as_deref().unwrap_or(format.file_name());
    let (stored, companion, project) = match &entry.project {
        Some(manifest) => {
            let (stored, project) = ProjectFiles::of_case(name, manifest, files)?;
            (stored, None, Some(project))
        }
        None => {
            let (stored, companion) = manifest_and_companion(name, format, file_name, files)?;
            (stored, companion, None)
        }
    };
    entry.check_fill(&stored)?;
    let layout = entry.layout(&editions)?;
    let in_edition = |edition: Edition| Case {
        id: format!("{}/{name}", rule.id()),
        edition,
        expected,
        binding: !not_binding.contains(&edition.name()),
        rule: Some(rule),
        why: entry.why.trim().to_owned(),
        file_name: file_name.to_owned(),
        companion: companion.clone(),
        diagnostics: Some(diagnostics.clone()),
        normal: entry.normal.clone(),
        facts: entry.facts.clone().map(Json::Object),
        detected: entry.detected.clone(),
        details: entry.report.clone().map(Json::Object),
        stored: stored.clone(),
        fill: entry.fill.clone(),
        layout: None,
        findings: None,
        project: project.clone(),
        #[cfg(feature = "packages")]
        wrapping: None,
    };
    let finish = |case: Case| {
        if case.edition.is_compiled() {
            compiled(case, &layout)
        } else {
            case
        }
    };
    let cases = editions.into_iter().map(in_edition).map(finish);
    #[cfg(feature = "packages")]
    if let Some(edits) = &entry.package {
        let wrap = |case: Case| Ok(case.with_edits(edits.clone(), entry.file.as_deref())?);
        return cases.map(wrap).collect();
    }
    let mut cases = Vec::from_iter(cases);
    if let Some(shared) = &entry.shared {
        for (edition, host) in &hosts {
            cases.push(shared.carry(in_edition(*edition), host)?);
        }
    }
    Ok(cases)
}

/// Turns a case in text into its compiled form.
fn compiled(mut case: Case, layout: &Layout) -> Case {
    case.layout = Some(layout.clone());
    // Expect only a count: decompiled text has other lines, and a layout error has none.
    if case.rule.and_then(Format::of_rule).is_some() {
        case.findings = case.diagnostics.take().map(|it| it.len());
        // The expected detection applies to the text. A compiled file has only one edition.
        case.detected = Detected::default();
    }
    case.normal.iter_mut().for_each(forget_own_references);
    case
}

/// Drops references to the app's own resources: without a table, compiled XML has only their ids.
fn forget_own_references(normal: &mut Json) {
    match normal {
        Json::Object(keys) => {
            keys.retain(|key, name| {
                key != "reference"
                    || name
                        .as_str()
                        .is_some_and(|it| it.contains(':') || !it.contains('/'))
            });
            keys.values_mut().for_each(forget_own_references);
        }
        Json::Array(items) => items.iter_mut().for_each(forget_own_references),
        _ => {}
    }
}

impl Entry {
    fn format(&self, rule: &'static Rule) -> Result<Format> {
        let mut formats = Format::ALL
            .iter()
            .copied()
            .filter(|it| it.rules().any(|it| it == rule));
        // The rule implies a format only if no other format has it.
        let owner = Format::of_rule(rule).or_else(|| {
            formats
                .next()
                .filter(|_| formats.next().is_none() && rule.level(EVERY_EDITION).is_none())
        });
        let named: Option<Format> = self.format.as_deref().map(str::parse).transpose()?;
        let format = (named.or(owner)).ok_or("`format` is missing, and the folder names none")?;
        let is_of_format = format
            .rules()
            .chain(format.further_rules())
            .any(|it| it == rule);
        #[cfg(feature = "packages")]
        let is_of_format = is_of_format || format.package_rules().any(|it| it == rule);
        if !is_of_format {
            return Err(format!("`{}` is no rule of {format}", rule.id()).into());
        }
        Ok(format)
    }

    fn editions(&self, format: Format, rule: &Rule, expected: Expected) -> Result<Vec<Edition>> {
        let needed = match expected {
            Expected::Pass => None,
            Expected::Warn => Some(Level::Warning),
            Expected::Fail => Some(Level::Error),
        };
        let mut editions = Vec::new();
        for name in &self.editions {
            let edition = format.edition(name)?;
            if editions.contains(&edition) {
                return Err(format!("`editions` has `{name}` twice").into());
            }
            if let Some(level) = needed.filter(|&level| rule.level(name) != Some(level)) {
                let id = rule.id();
                return Err(format!(
                    "`{id}` is no {level} in {edition}, as a `{expected}` case needs"
                )
                .into());
            }
            editions.push(edition);
        }
        if editions.is_empty() {
            Err("`editions` is empty".into())
        } else {
            Ok(editions)
        }
    }

    fn not_binding<'e>(&'e self, expected: Expected, all: Vec<&'e str>) -> Result<Vec<&'e str>> {
        let names = match &self.not_binding {
            None => return Ok(Vec::new()),
            Some(_) if expected != Expected::Fail => {
                return Err("only a `fail` case has `not_binding`".into());
            }
            Some(NotBinding::Editions(names)) => names,
            Some(NotBinding::Word(word)) if word == "all" => return Ok(all),
            Some(NotBinding::Word(word)) => {
                return Err(format!("`not_binding` is `{word}`; expected `all` or a list").into());
            }
        };
        match names.iter().find(|name| !all.contains(&name.as_str())) {
            Some(name) => Err(format!("`not_binding` has `{name}`, but `editions` has not").into()),
            None => Ok(names.iter().map(String::as_str).collect()),
        }
    }

    fn diagnostics(&self, own: &Rule, expected: Expected) -> Result<Vec<ExpectedDiagnostic>> {
        match (expected, self.diagnostics.is_empty()) {
            (Expected::Pass, false) => return Err("a `pass` case has no `diagnostics`".into()),
            (Expected::Warn | Expected::Fail, true) => {
                return Err(format!("a `{expected}` case must list its `diagnostics`").into());
            }
            _ => {}
        }
        let resolve = |&Diagnostic { ref rule, line }| match formats::rule(rule)? {
            rule if rule == own => Ok(ExpectedDiagnostic { rule, line }),
            _ => Err(format!("a case of `{}` must not break `{rule}`", own.id()).into()),
        };
        self.diagnostics.iter().map(resolve).collect()
    }

    fn layout(&self, editions: &[Edition]) -> Result<Layout> {
        if !self.layout.is_empty() && !editions.iter().all(|it| it.is_compiled()) {
            return Err("only a compiled manifest has a `layout`".into());
        }
        let choices = self.layout.iter().map(|it| it.parse());
        Ok(Layout(choices.collect::<std::result::Result<_, String>>()?))
    }

    fn check_fill(&self, stored: &[u8]) -> Result<()> {
        match self.fill.as_ref().map(|fill| fill.growth(stored)) {
            Some(None) => Err(format!("the file has no `{}` to fill", Fill::MARK).into()),
            Some(Some(growth)) if growth > MAX_FILL_BYTES => {
                Err(format!("`fill` adds more than {MAX_FILL_BYTES} bytes").into())
            }
            _ => Ok(()),
        }
    }
}

/// A case is one file, or a folder with the file to check and its companion.
fn manifest_and_companion(
    name: &str,
    format: Format,
    file_name: &str,
    mut files: Files,
) -> Result<(Cow<'static, [u8]>, Option<File>)> {
    if file_name.contains(['/', '\\']) || matches!(file_name, "" | "." | "..") {
        return Err(format!("`file` is {}; expected a file's name", quoted(file_name)).into());
    }
    let (path, companion_name) = match files.first_key_value() {
        None => return Err("no file or folder has this name".into()),
        Some((path, _)) if !path.contains('/') => (path.clone(), None),
        Some(_) => {
            let options = Options::new().format(format).file_name(file_name);
            (format!("{name}/{file_name}"), options.companion_name())
        }
    };
    let stored = (files.remove(&path)).ok_or_else(|| format!("`{path}` is missing"))?;
    let companion = companion_name.and_then(|companion| {
        Some(File {
            name: companion.to_owned(),
            bytes: files.remove(&format!("{name}/{companion}"))?.into_owned(),
        })
    });
    match files.keys().next() {
        Some(other) => {
            Err(format!("`{other}` is neither the file to check nor its companion").into())
        }
        None if path.contains('/') && companion.is_none() => {
            Err("a folder is only for a manifest with a companion".into())
        }
        None => Ok((stored, companion)),
    }
}
