//! The loop over files, folders and packages that `check` and `facts` share.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use foldhash::HashSet;
use rayon::prelude::*;

use super::config::{Config, Settings};
use super::input::{Checked, Input, is_stdin};
use super::walk::{self, Wanted};
use super::{Result, Status, console};
use crate::check::Member;
use crate::diagnostic::alternatives;
use crate::disk::Projects;
use crate::formats::Format;
use crate::report::check::{Document, Output, Section, without_dot};

/// This many files are checked before their findings are written, which bounds the memory.
const BATCH: usize = 256;

pub struct Batch {
    pub config: Config,
    /// The command line's settings, which override the configuration.
    pub flags: Settings,
    pub output: Output,
    pub projects: Projects,
    /// Whether a walk takes packages too.
    pub packages: bool,
    pub skip_foreign: bool,
    /// Whether the configuration's `exclude` holds for named paths too.
    pub force_exclude: bool,
    /// Makes one manifest's part of the output.
    pub section: fn(Output, &Path, Member) -> Checked<Section>,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Named,
    Found,
}

enum Outcome {
    Checked {
        sections: Vec<Section>,
        is_strict: bool,
    },
    OfAnotherTool,
    Folder,
    Failed(String),
}

/// What a run has done so far.
struct Progress<W> {
    seen: HashSet<PathBuf>,
    document: Document<W>,
    /// Whether a file has a warning that fails the run.
    has_strict_warning: bool,
}

impl Batch {
    pub fn run(&self, paths: &[PathBuf]) -> Result {
        let mut progress = Progress {
            seen: HashSet::default(),
            document: Document::new(self.output, console::stdout()),
            has_strict_warning: false,
        };
        let is_excluded = |path: &PathBuf| self.force_exclude && self.config.excludes(path);
        let named = Vec::from_iter(paths.iter().filter(|it| !is_excluded(it)).cloned());
        self.check_all(&named, Origin::Named, &mut progress)?;
        let totals = progress.document.summary();
        let skipped_on_request =
            named.len() < paths.len() || (self.skip_foreign && totals.skipped > 0);
        if totals.files() == 0 && totals.failures.is_empty() && !skipped_on_request {
            totals.failures.push(self.nothing_found(totals.skipped));
        }
        let summary = progress.document.finish()?;
        summary.failures.iter().for_each(console::error);
        Ok(if !summary.failures.is_empty() {
            Status::Trouble
        } else if summary.errors > 0 || progress.has_strict_warning {
            Status::Failure
        } else {
            Status::Success
        })
    }

    fn check_all(
        &self,
        paths: &[PathBuf],
        origin: Origin,
        progress: &mut Progress<impl Write>,
    ) -> io::Result<()> {
        // Mark all named paths as seen first, so that a walk cannot reach one and skip it.
        let paths = Vec::from_iter(
            paths
                .iter()
                .filter(|path| progress.seen.insert(without_dot(path).into())),
        );
        let settings = self.config.settings.with(&self.flags);
        let wanted = Wanted {
            format: settings.format,
            packages: self.packages,
            config: &self.config,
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
                let document = &mut progress.document;
                match outcome {
                    Outcome::Checked {
                        sections,
                        is_strict,
                    } => {
                        let earlier = document.summary().warnings;
                        sections.into_iter().try_for_each(|it| document.add(it))?;
                        progress.has_strict_warning |=
                            is_strict && document.summary().warnings > earlier;
                    }
                    Outcome::OfAnotherTool => document.summary().skipped += 1,
                    Outcome::Failed(message) => document.summary().failures.push(message),
                    Outcome::Folder => {
                        let (found, failures) =
                            walk::manifests(path, wanted, self.projects(&settings));
                        document.summary().failures.extend(failures);
                        self.check_all(&found, Origin::Found, progress)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// `None` if manifests are checked without their projects.
    fn projects(&self, settings: &Settings) -> Option<&Projects> {
        (settings.project == Some(true)).then_some(&self.projects)
    }

    fn check(&self, path: &Path, origin: Origin) -> Outcome {
        let settings = self.config.settings_for(path).with(&self.flags);
        let (projects, is_strict) = (self.projects(&settings), settings.strict == Some(true));
        let mut input = match Input::read(path, settings.into_options()) {
            Ok(input) => input,
            // Testing for a folder only after a failed read saves a system call for each file.
            Err(_) if !is_stdin(path) && path.is_dir() => return Outcome::Folder,
            Err(error) => return Outcome::Failed(error.to_string()),
        };
        input.projects = projects;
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
            Ok(sections) => Outcome::Checked {
                sections,
                is_strict,
            },
            Err(error) => Outcome::Failed(input.explain(&error)),
        }
    }

    fn nothing_found(&self, skipped: usize) -> String {
        if skipped > 0 {
            return "no manifest found; the files that are named like one belong to other tools"
                .into();
        }
        let format = self.config.settings.with(&self.flags).format;
        let formats = (format.as_ref()).map_or(Format::ALL, std::slice::from_ref);
        let mut names = alternatives(formats.iter().map(|it| it.file_name()));
        let mut advice = "";
        if self.packages {
            names += ", and for packages";
        } else if formats.iter().any(|it| it.packaging().is_some()) {
            advice = "; `--packages` looks for packages too";
        }
        let exclude = if self.config.has_exclude() {
            " or `exclude`"
        } else {
            ""
        };
        format!(
            "no manifest found; looked for {names}, except where a `.gitignore`{exclude} says not to{advice}"
        )
    }
}
