use std::fmt;

use arbitrary::{Arbitrary, Unstructured};
use serde::{Deserialize, Serialize};

use super::Recipe;
use crate::check::Options;
use crate::diagnostic::{Level, Rule};
use crate::formats::Edition;
use crate::rng::Rng;

/// A generated manifest, with the outcome that it was made for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Manifest {
    /// The edition that it is to be read in.
    pub edition: Edition,
    /// The manifest itself.
    pub file: File,
    /// The file that belongs in the same folder, such as the `info.yaml` of a Qt alias.
    pub companion: Option<File>,
    /// The one rule that it breaks, if any.
    pub broken_rule: Option<&'static Rule>,
    /// What `file` was compiled from, if it was.
    pub(crate) recipe: Option<Recipe>,
}

/// A file's name and content.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// The name that the platform expects, without a folder.
    pub name: String,
    /// Not always UTF-8.
    pub bytes: Vec<u8>,
}

/// What an implementation should make of a manifest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Expected {
    /// It must accept it.
    Pass,
    /// It may accept or reject it.
    Warn,
    /// It must reject it, if the case or the manifest is `binding`.
    Fail,
}

/// A valid manifest of any format and text edition, as the input of a fuzz target.
///
/// ```
/// use appmanifest::generate::ValidManifest;
/// use arbitrary::{Arbitrary, Unstructured};
///
/// let ValidManifest(manifest) = Arbitrary::arbitrary(&mut Unstructured::new(b"any bytes"))?;
/// assert!(appmanifest::check(&manifest.file.bytes, &manifest.options())?.is_valid());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ValidManifest(pub Manifest);

/// A manifest of any format and text edition that breaks one rule, as the input of a fuzz target.
#[derive(Clone, Debug)]
pub struct MutatedManifest(pub Manifest);

impl Manifest {
    /// What an implementation should make of it.
    pub fn expected(&self) -> Expected {
        match self
            .broken_rule
            .and_then(|rule| rule.level(self.edition.name()))
        {
            None => Expected::Pass,
            Some(Level::Warning) => Expected::Warn,
            Some(Level::Error) => Expected::Fail,
        }
    }

    /// False if it is invalid, but another implementation may accept it: see [`Rule::binding`].
    pub fn binding(&self) -> bool {
        self.broken_rule
            .is_none_or(|rule| rule.binding(self.edition.name()))
    }

    /// The options with which [`check`](crate::check()) reads it as it was meant.
    pub fn options(&self) -> Options {
        let options = Options::new()
            .edition(self.edition)
            .file_name(&self.file.name);
        match &self.companion {
            Some(companion) => options.companion(&*companion.bytes),
            None => options,
        }
    }
}

/// Shows the content as text, since a fuzzer prints its failing input this way.
impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}: {:?}",
            self.name,
            String::from_utf8_lossy(&self.bytes)
        )
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Fail => "fail",
        })
    }
}

/// Never a compiled one: a target that wants binary input names that edition.
impl<'a> Arbitrary<'a> for Edition {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let editions = Vec::from_iter(Self::all().filter(|it| !it.is_compiled()));
        let byte = input.bytes(input.len().min(1))?;
        Ok(editions[Rng::new(byte).below(editions.len())])
    }
}

/// Leaves the last bytes to the next value, if the manifest has no use for them.
impl<'a> Arbitrary<'a> for ValidManifest {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        draw(input, |edition, rng| {
            Self(super::draw_valid(edition, rng).1)
        })
    }
}

/// Leaves the last bytes to the next value, if the manifest has no use for them.
impl<'a> Arbitrary<'a> for MutatedManifest {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let mutant = draw(input, |edition, rng| super::draw_mutant(edition, None, rng))?;
        mutant
            .map(Self)
            .map_err(|_| arbitrary::Error::IncorrectFormat)
    }
}

/// Offers `make` all the bytes, and takes them from `input` up to the last one that it used.
fn draw<T>(
    input: &mut Unstructured,
    make: impl FnOnce(Edition, &mut (Rng, Rng)) -> T,
) -> arbitrary::Result<T> {
    let edition = input.arbitrary()?;
    let mut rng = super::split(input.peek_bytes(input.len()).unwrap_or_default());
    let made = make(edition, &mut rng);
    input.bytes(input.len() - rng.1.unused())?;
    Ok(made)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{entropy, mutant, valid};

    #[test]
    fn a_manifest_in_a_tuple_is_the_same_and_leaves_bytes_for_the_rest() {
        let edition = crate::Format::Alp.default_edition();
        let first = Edition::all()
            .filter(|it| !it.is_compiled())
            .position(|it| it == edition)
            .unwrap() as u8;
        let bytes = [vec![first], entropy(1)].concat();
        let input = || Unstructured::new(&bytes);
        let (ValidManifest(manifest), number): (_, u32) = input().arbitrary().unwrap();
        assert_eq!(manifest, valid(edition, &bytes[1..]));
        assert_ne!(number, 0);
        let (MutatedManifest(manifest), number): (_, u32) = input().arbitrary().unwrap();
        assert_eq!(manifest, mutant(edition, None, &bytes[1..]).unwrap());
        assert_ne!(number, 0);
    }
}
