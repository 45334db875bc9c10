//! What `--packages` means for the commands that write or run manifests.

use rayon::prelude::*;

use super::args::Selection;
use super::{Result, console};
use crate::diagnostic::Rule;
use crate::formats::{Edition, Format};
use crate::report::counted;
use crate::suite::Case;

/// The edition whose manifests are packaged, where the arguments determine one.
pub fn edition(selection: &Selection) -> Result<Option<Edition>> {
    let named = selection.edition()?;
    let Some(format) = named.map(Edition::format).or(selection.format) else {
        return Ok(None);
    };
    if format.packaging().is_none() {
        return Err(format!(
            "{} has no package format; leave out `--packages`",
            format.title()
        )
        .into());
    }
    let Some(only) = format.package_edition() else {
        return Ok(named);
    };
    match named {
        Some(named) if named == only => {}
        Some(named) if Some(named) == only.compiled_from() => {
            let (only, named) = (only.name(), named.name());
            console::tell(format!(
                "a package holds `{named}` in compiled form, so the edition is `{only}`\n"
            ));
        }
        Some(named) => {
            let (title, only) = (format.title(), only.name());
            return Err(format!(
                "a package of {title} holds the edition `{only}`, not `{}`; leave out `--edition`",
                named.name()
            )
            .into());
        }
        None => {}
    }
    Ok(Some(only))
}

/// For a subcommand that requires `--format` or `--edition`.
pub fn edition_or_default(selection: &Selection, packages: bool) -> Result<Edition> {
    match packages.then(|| edition(selection)).transpose()?.flatten() {
        Some(edition) => Ok(edition),
        None => selection.edition_or_default(),
    }
}

/// Refuses a rule on packages where no package is written.
pub fn check_rule(rule: Option<&Rule>, packages: bool) -> Result<()> {
    match rule.filter(|rule| !packages && rule.family() == "package") {
        Some(rule) => {
            Err(format!("only a package can break `{}`; add `--packages`", rule.id()).into())
        }
        None => Ok(()),
    }
}

/// Each case in its package. Prints how many are left out. The editions that a format's package
/// never holds are not counted, since their cases run in the edition that it does hold.
pub fn wrap(cases: &[&Case], stays_loose: impl Fn(Format) -> bool + Sync) -> Vec<Case> {
    let is_held = |case: &&&Case| {
        let only = case.edition.format().package_edition();
        case.is_package() || only.is_none_or(|only| only == case.edition)
    };
    let wrap = |case: &&Case| {
        if stays_loose(case.edition.format()) {
            return Some((*case).clone());
        }
        case.packaged()
    };
    let wrapped: Vec<_> = cases.par_iter().filter(is_held).map(wrap).collect();
    tell_left_out(wrapped.iter().filter(|it| it.is_none()).count(), "case");
    wrapped.into_iter().flatten().collect()
}

pub fn tell_left_out(count: usize, noun: &str) {
    if count > 0 {
        let what = counted(count, noun);
        console::tell(format!(
            "left out {what} that no package can hold with the same verdict\n"
        ));
    }
}
