//! Manifests as the inputs of fuzz targets.

use arbitrary::{Arbitrary, Unstructured};

use super::draw::{draw_mutant, draw_valid, split};
use super::manifest::Manifest;
use crate::formats::Edition;
use crate::rng::Rng;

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

/// Never a compiled one: a target that wants binary input names that edition.
impl<'a> Arbitrary<'a> for Edition {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let editions = Vec::from_iter(Self::all().filter(|it| !it.is_compiled()));
        let byte = input.bytes(input.len().min(1))?;
        Ok(editions[Rng::new(byte).below(editions.len())])
    }
}

/// Leaves any bytes that the manifest does not use to the next value.
impl<'a> Arbitrary<'a> for ValidManifest {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        draw(input, |edition, rng| Self(draw_valid(edition, rng).1))
    }
}

/// Leaves any bytes that the manifest does not use to the next value.
impl<'a> Arbitrary<'a> for MutatedManifest {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let mutant = draw(input, |edition, rng| draw_mutant(edition, None, rng))?;
        mutant
            .map(Self)
            .map_err(|_| arbitrary::Error::IncorrectFormat)
    }
}

/// Lets `make` draw on all the bytes of `input`, and consumes them up to the last one that it used.
fn draw<T>(
    input: &mut Unstructured,
    make: impl FnOnce(Edition, &mut (Rng, Rng)) -> T,
) -> arbitrary::Result<T> {
    let edition = input.arbitrary()?;
    let mut rng = split(input.peek_bytes(input.len()).unwrap_or_default());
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
