//! What `check` and `facts` share: the files, folders and packages that they go through.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use foldhash::HashSet;
use rayon::prelude::*;

use super::input::{Checked, Input, is_stdin};
use super::walk::{self, Wanted};
use super::{Result, Status, console};
use crate::check::{Member, Options};
use crate::diagnostic::alternatives;
use crate::disk::Projects;
use crate::formats::Format;
use crate::report::check::{Document, Output, Section, without_dot};

/// So many files are checked before their findings are written, which bounds the memory.
const BATCH: usize = 256;

pub struct Batch {
    pub options: Options,
    pub output: Output,
    /// `None` to judge each manifest on its own.
    pub projects: Option<Projects>,
    /// Whether a walk takes packages too.
    pub packages: bool,
    pub skip_foreign: bool,
    /// Whether a warning fails the run.
    pub strict: bool,
    /// Makes one manifest's part of the output.
    pub section: fn(Output, &Path, Member) -> Checked<Section>,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Named,
    Found,
}

enum Outcome {
    Checked(Vec<Section>),
    OfAnotherTool,
    Folder,
    Failed(String),
}

impl Batch {
    pub fn run(&self, paths: &[PathBuf]) -> Result {
        let mut document = Document::new(self.output, console::stdout());
        self.check_all(paths, Origin::Named, &mut HashSet::default(), &mut document)?;
        let totals = document.summary();
        let skipped_on_request = self.skip_foreign && totals.skipped > 0;
        if totals.files() == 0 && totals.failures.is_empty() && !skipped_on_request {
            totals.failures.push(self.nothing_found(totals.skipped));
        }
        let summary = document.finish()?;
        summary.failures.iter().for_each(console::error);
        Ok(if !summary.failures.is_empty() {
            Status::Trouble
        } else if summary.errors > 0 || (self.strict && summary.warnings > 0) {
            Status::Failure
        } else {
            Status::Success
        })
    }

    fn check_all(
        &self,
        paths: &[PathBuf],
        origin: Origin,
        seen: &mut HashSet<PathBuf>,
        document: &mut Document<impl Write>,
    ) -> io::Result<()> {
        // All named paths are claimed first, so that no walk gets to skip one of them.
        let paths = Vec::from_iter(
            paths
                .iter()
                .filter(|path| seen.insert(without_dot(path).into())),
        );
        let wanted = Wanted {
            format: self.options.format,
            packages: self.packages,
        };
        for batch in paths.chunks(BATCH) {
            let outcomes = match batch {
                [only] => vec![self.check(only, origin)],
                _ => batch
                    .par_iter()
                    .map(|path| self.check(path, origin))
                    .collect(),
            };
            for (path, outcome) in batch.iter().zip(outcomes) {
                match outcome {
                    Outcome::Checked(sections) => {
                        sections.into_iter().try_for_each(|it| document.add(it))?;
                    }
                    Outcome::OfAnotherTool => document.summary().skipped += 1,
                    Outcome::Failed(message) => document.summary().failures.push(message),
                    Outcome::Folder => {
                        let (found, failures) =
                            walk::manifests(path, wanted, self.projects.as_ref());
                        document.summary().failures.extend(failures);
                        self.check_all(&found, Origin::Found, seen, document)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn check(&self, path: &Path, origin: Origin) -> Outcome {
        let mut input = match Input::read(path, self.options.clone()) {
            Ok(input) => input,
            // Asking only now saves a system call for each file.
            Err(_) if !is_stdin(path) && path.is_dir() => return Outcome::Folder,
            Err(error) => return Outcome::Failed(error.to_string()),
        };
        input.projects = self.projects.as_ref();
        let shown = if origin == Origin::Found {
            without_dot(path)
        } else {
            input.path
        };
        let may_skip = origin == Origin::Found || self.skip_foreign;
        let section = |member: Member| (self.section)(self.output, shown, member);
        let sections = match input.package() {
            Some(package) if may_skip && package.belongs_elsewhere() => {
                return Outcome::OfAnotherTool;
            }
            Some(package) => package.all(section),
            None => input.loose(section).map(|only| vec![only]),
        };
        match sections {
            Ok(sections) if may_skip && sections[0].belongs_elsewhere => Outcome::OfAnotherTool,
            Ok(sections) => Outcome::Checked(sections),
            Err(error) => Outcome::Failed(input.explain(&error)),
        }
    }

    fn nothing_found(&self, skipped: usize) -> String {
        if skipped > 0 {
            return "no manifest found; the files that are named like one belong to other tools"
                .into();
        }
        let formats = (self.options.format.as_ref()).map_or(Format::ALL, std::slice::from_ref);
        let mut names = alternatives(formats.iter().map(|it| it.file_name()));
        let mut advice = "";
        if self.packages {
            names += ", and for packages";
        } else if formats.iter().any(|it| it.packaging().is_some()) {
            advice = "; `--packages` looks for packages too";
        }
        format!(
            "no manifest found; looked for {names}, except where a `.gitignore` says not to{advice}"
        )
    }
}
