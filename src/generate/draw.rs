//! The entry points: from bytes of entropy to a manifest.

use super::content::Content;
use super::manifest::Manifest;
use super::mutate::is_bulky;
use crate::check::{self, Decoded, Options, Reading, Tree};
use crate::diagnostic::Rule;
use crate::formats::{Edition, PerEdition, Tables};
use crate::rng::{Rng, seeded_bytes};

/// Enough for nearly any manifest. Once the bytes run out, only required parts are added.
const ENTROPY_BYTES: usize = 4096;

/// Why no mutant could be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The rule belongs to another format or edition.
    #[error("`{}` does not apply in {}", .0.id(), .1)]
    Inapplicable(&'static Rule, Edition),
    /// The manifest to start from has no place where the rule can be broken on its own.
    #[error("`{}` cannot be broken on its own in this manifest", .0.id())]
    NoPlace(&'static Rule),
    /// The manifest to start from is invalid, or of no known format.
    #[error(transparent)]
    Base(#[from] check::Error),
}

/// The bytes that `appmanifest generate` draws on for `seed`.
pub fn entropy(seed: u64) -> Vec<u8> {
    seeded_bytes(seed, ENTROPY_BYTES)
}

/// A manifest with no diagnostic at all.
///
/// ```
/// use appmanifest::{Format, generate};
///
/// let manifest = generate::valid(Format::Tizen.default_edition(), &generate::entropy(7));
/// let report = appmanifest::check(&manifest.file.bytes, &manifest.options())?;
/// assert!(report.diagnostics.is_empty());
/// # Ok::<(), appmanifest::Error>(())
/// ```
pub fn valid(edition: Edition, entropy: &[u8]) -> Manifest {
    valid_with_tree(edition, entropy).1
}

pub(crate) fn valid_with_tree(edition: Edition, entropy: &[u8]) -> (Tree<'static>, Manifest) {
    draw_valid(edition, &mut split(entropy))
}

pub(super) fn draw_valid(
    edition: Edition,
    (style, content): &mut (Rng, Rng),
) -> (Tree<'static>, Manifest) {
    let content = generate(edition, content);
    let manifest = content.write(style);
    (content.tree, manifest)
}

/// A manifest that breaks `rule`, or a rule of the generator's choice, and no other.
///
/// The rules whose mutants run to megabytes are broken only when they are asked for.
///
/// ```
/// use appmanifest::{Format, generate};
///
/// let rule = appmanifest::rule("tizen/unknown-element")?;
/// let edition = Format::Tizen.edition("5.5")?;
/// let mutant = generate::mutant(edition, Some(rule), &generate::entropy(7))?;
/// let report = appmanifest::check(&mutant.file.bytes, &mutant.options())?;
/// assert_eq!(report.diagnostics[0].rule, rule);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn mutant(
    edition: Edition,
    rule: Option<&'static Rule>,
    entropy: &[u8],
) -> Result<Manifest, Error> {
    draw_mutant(edition, rule, &mut split(entropy))
}

pub(super) fn draw_mutant(
    edition: Edition,
    rule: Option<&'static Rule>,
    (mutation, content): &mut (Rng, Rng),
) -> Result<Manifest, Error> {
    let base = generate(edition, content);
    let smallest = || generate(edition, &mut Rng::new(&[]));
    break_one(edition, rule, mutation, |rule, rng| {
        // Some rules need room that a full manifest has used up, so fall back to the smallest one.
        (base.break_rule(rule, rng)).or_else(|| smallest().break_rule(rule, &mut Rng::new(&[])))
    })
}

/// A valid manifest of your own, changed so that it breaks `rule` or a rule of the generator's
/// choice. It may keep any warnings that it had.
///
/// ```
/// use appmanifest::{Options, generate};
///
/// let own = br#"<manifest name="com.example.notes"/>"#;
/// let mutant = generate::mutate(own, &Options::new(), None, &generate::entropy(1))?;
/// let report = appmanifest::check(&mutant.file.bytes, &mutant.options())?;
/// assert_eq!(Some(report.diagnostics[0].rule), mutant.broken_rule);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn mutate(
    bytes: &[u8],
    options: &Options,
    rule: Option<&'static Rule>,
    entropy: &[u8],
) -> Result<Manifest, Error> {
    let decoded = Decoded::alone(bytes, options);
    let reading = decoded.read().check()?;
    let base = match (reading.edition, &reading.tree, reading.findings.errors) {
        (Some(edition), Some(tree), 0) => Content::of_user(edition, tree.clone(), options),
        _ => return Err(check::Error::Invalid(reading.into_report()).into()),
    };
    break_one(base.edition, rule, &mut Rng::new(entropy), |rule, rng| {
        let mutant = base.break_rule(rule, rng);
        mutant.filter(|it| !is_silenced(it, rule))
    })
}

/// Whether the edit is where the user's markup for a linter turns its rule off.
fn is_silenced(mutant: &Manifest, rule: &Rule) -> bool {
    if (mutant.edition.linter()).is_none_or(|it| (it.ids)(rule).is_empty()) {
        return false;
    }
    Reading::of(&mutant.file.bytes, &mutant.options(), |reading| {
        reading.check().is_ok_and(|Reading { findings, .. }| {
            findings.suppressions.has(rule) && findings.kept.iter().all(|it| it.rule != rule)
        })
    })
}

/// Tries `rule`, or else the edition's rules from a random one on, until one can be broken.
fn break_one(
    edition: Edition,
    rule: Option<&'static Rule>,
    rng: &mut Rng,
    attempt: impl Fn(&'static Rule, &mut Rng) -> Option<Manifest>,
) -> Result<Manifest, Error> {
    let mut rules: Vec<_> = match rule {
        Some(rule) if edition.has(rule) => vec![rule],
        Some(rule) => return Err(Error::Inapplicable(rule, edition)),
        None => rules_with_small_mutants(edition).to_vec(),
    };
    let first = rng.below(rules.len());
    rules.rotate_left(first);
    let mutant = rules.iter().find_map(|rule| attempt(rule, rng));
    mutant.ok_or(Error::NoPlace(rules[0]))
}

fn rules_with_small_mutants(edition: Edition) -> &'static [&'static Rule] {
    static RULES: PerEdition<Vec<&Rule>> = PerEdition::new();
    RULES.get(edition, || {
        let rules = edition.rules();
        rules.filter(|rule| !is_bulky(edition, rule)).collect()
    })
}

/// Splits the entropy, so that a large manifest cannot use up the bytes for its mutation and style.
pub(super) fn split(entropy: &[u8]) -> (Rng<'_>, Rng<'_>) {
    let (first, rest) = entropy.split_at(entropy.len() / 4);
    (Rng::new(first), Rng::new(rest))
}

fn generate(edition: Edition, rng: &mut Rng) -> Content<'static> {
    match edition.tables() {
        Tables::Xml(schema) => Content::new(edition, Tree::Xml(super::xml::generate(schema, rng))),
        Tables::Yaml(schema) => super::yaml::generate(edition, schema, rng),
    }
}
