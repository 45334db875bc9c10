//! Arguments that several subcommands take.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::builder::{PossibleValue, TypedValueParser};

use super::config::Settings;
use crate::check::Options;
use crate::diagnostic::{Rule, alternatives};
use crate::formats::{self, Edition, Format, UnknownName};

pub const FORMAT: Named<Format> = Named {
    find: str::parse,
    names: || Format::ALL.iter().map(|it| it.name()).collect(),
};

pub const RULE: Named<&Rule> = Named {
    find: formats::rule,
    names: || formats::rules().map(Rule::id).collect(),
};

/// Parses a name. It suggests the nearest for an unknown one, and lists all for completions.
#[derive(Clone)]
pub struct Named<T> {
    find: fn(&str) -> Result<T, UnknownName>,
    names: fn() -> Vec<&'static str>,
}

// `[--format F] [--edition E]`. A doc comment here would replace the subcommand's own in its help.
#[derive(clap::Args)]
pub struct Selection {
    /// The manifest format
    #[arg(long, value_parser = FORMAT)]
    pub format: Option<Format>,
    /// The edition; `appmanifest rules` lists those of each format
    #[arg(long)]
    edition: Option<String>,
}

/// `--output` of a subcommand that has only these two forms.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Form {
    Text,
    Json,
}

// The inputs of `check` and `facts`.
#[derive(clap::Args)]
pub struct Inputs {
    /// Manifests, packages, folders to search for manifests, or `-` for stdin
    #[arg(value_name = "PATH", default_value = ".")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub selection: Selection,
    /// Search folders for packages too
    #[arg(long)]
    pub packages: bool,
}

// `--seed N --count K`.
#[derive(clap::Args)]
pub struct Seeds {
    /// The seed of the first manifest; each further one takes the next
    #[arg(long, value_name = "N")]
    seed: u64,
    /// How many manifests to make
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u64).range(1..))]
    pub count: u64,
}

impl Seeds {
    pub fn range(&self) -> Result<RangeInclusive<u64>, String> {
        let last = self.seed.checked_add(self.count - 1);
        let last = last.ok_or_else(|| format!("the last seed would be above {}", u64::MAX))?;
        Ok(self.seed..=last)
    }
}

impl Selection {
    /// The edition, if one was named. Without a format, only one format may have that name.
    pub fn edition(&self) -> super::Result<Option<Edition>> {
        let Some(name) = &self.edition else {
            return Ok(None);
        };
        if let Some(format) = self.format {
            return Ok(Some(format.edition(name)?));
        }
        let only = Edition::named(known_edition(name)?).map_err(|editions| {
            let formats = alternatives(editions.iter().map(|it| it.format().name()));
            format!("`{name}` may be an edition of {formats}; say which with `--format`")
        })?;
        Ok(Some(only))
    }

    /// For a subcommand that requires `--format` or `--edition`.
    pub fn edition_or_default(&self) -> super::Result<Edition> {
        let edition = self.edition()?.or(self.format.map(Format::default_edition));
        Ok(edition.expect("the subcommand requires one of them"))
    }

    /// Without a format, each file's is detected, and it gets the edition if that format has it.
    pub fn settings(&self) -> super::Result<Settings> {
        let edition = match self.format {
            Some(_) => self.edition()?.map(Edition::name),
            None => self.edition.as_deref().map(known_edition).transpose()?,
        };
        Ok(Settings {
            format: self.format,
            edition,
            ..Settings::default()
        })
    }

    pub fn options(&self) -> super::Result<Options> {
        Ok(self.settings()?.into_options())
    }
}

pub fn known_edition(name: &str) -> Result<&'static str, UnknownName> {
    let names = BTreeSet::from_iter(Edition::all().map(Edition::name));
    let known = names.get(name).copied();
    known.ok_or_else(|| UnknownName::new("edition", name, names.into_iter()))
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Named<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<T, clap::Error> {
        self.find.parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new((self.names)().into_iter().map(PossibleValue::new)))
    }
}
