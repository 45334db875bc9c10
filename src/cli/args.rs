//! Arguments that several subcommands take.

use std::ffi::OsStr;
use std::ops::RangeInclusive;

use clap::builder::{PossibleValue, TypedValueParser};

use crate::check::Options;
use crate::diagnostic::Rule;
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

// `--format F [--edition E]`. A doc comment here would replace the subcommand's own in its help.
#[derive(clap::Args)]
pub struct Selection {
    /// The manifest format
    #[arg(long, value_parser = FORMAT)]
    pub format: Option<Format>,
    /// The edition of that format; `appmanifest rules` lists them
    #[arg(long, requires = "format")]
    edition: Option<String>,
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
    /// The edition, if one was named.
    pub fn edition(&self) -> Result<Option<Edition>, UnknownName> {
        let named = self.format.zip(self.edition.as_deref());
        named.map(|(format, name)| format.edition(name)).transpose()
    }

    /// For a subcommand that requires `--format`.
    pub fn edition_or_default(&self) -> Result<Edition, UnknownName> {
        let format = self.format.expect("the subcommand requires it");
        Ok(self.edition()?.unwrap_or(format.default_edition()))
    }

    pub fn options(&self) -> Result<Options, UnknownName> {
        Ok(Options {
            format: self.format,
            edition: self.edition()?,
            ..Options::new()
        })
    }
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
