//! The loop over files, folders and packages that `check` and `facts` share.

use std::io;
use std::path::{Path, PathBuf};

use foldhash::HashSet;

use super::config::{Config, Settings};
use super::input::{Checked, Input, is_stdin};
use super::walk::{self, Wanted};
use super::{Result, Status, console, ordered};
use crate::check::Member;
use crate::diagnostic::alternatives;
use crate::disk::Projects;
use crate::formats::Format;
use crate::report::check::{Document, FixCount, Output, Section, without_dot};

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

/// A file that has been read, with its settings.
pub struct Found<'p> {
    pub input: Input<'p>,
    /// The path in findings.
    shown: &'p Path,
    /// Whether it is skipped if it belongs to another tool.
    pub may_skip: bool,
    /// Whether a warning in it fails the run.
    pub is_strict: bool,
}

/// A job's result for one file, or why the file cannot be read.
pub type Visited<T> = std::result::Result<T, String>;

enum Outcome {
    Checked {
        sections: Vec<Section>,
        is_strict: bool,
    },
    OfAnotherTool,
    Failed(String),
}

impl Batch {
    /// `fixed` is what `--fix` has done beforehand.
    pub fn run(&self, paths: &[PathBuf], fixed: FixCount) -> Result {
        let mut document = Document::new(self.output, console::stdout());
        let mut has_strict_warning = false;
        let check = |found: Found| self.check(found);
        self.visit(paths, check, |outcome| {
            match outcome {
                Ok(Outcome::Checked {
                    sections,
                    is_strict,
                }) => {
                    let earlier = document.summary().warnings;
                    sections.into_iter().try_for_each(|it| document.add(it))?;
                    has_strict_warning |= is_strict && document.summary().warnings > earlier;
                }
                Ok(Outcome::OfAnotherTool) => document.summary().skipped += 1,
                Ok(Outcome::Failed(message)) | Err(message) => {
                    document.summary().failures.push(message)
                }
            }
            Ok(())
        })?;
        let totals = document.summary();
        totals.fixed = fixed;
        if totals.files() == 0 && totals.failures.is_empty() {
            totals
                .failures
                .extend(self.nothing_found(paths, totals.skipped));
        }
        let summary = document.finish()?;
        summary.failures.iter().for_each(console::error);
        Ok(if !summary.failures.is_empty() {
            Status::Trouble
        } else if summary.errors > 0 || has_strict_warning {
            Status::Failure
        } else {
            Status::Success
        })
    }

    /// Runs `job` in parallel on each file that `paths` give, and hands the results to `then` in
    /// order.
    pub fn visit<T: Send>(
        &self,
        paths: &[PathBuf],
        job: impl Fn(Found) -> T + Sync,
        mut then: impl FnMut(Visited<T>) -> io::Result<()>,
    ) -> io::Result<()> {
        let named = paths.iter().filter(|it| !self.excludes(it));
        self.visit_all(
            named.collect(),
            Origin::Named,
            &mut HashSet::default(),
            &job,
            &mut then,
        )
    }

    fn visit_all<T: Send>(
        &self,
        mut paths: Vec<&PathBuf>,
        origin: Origin,
        seen: &mut HashSet<PathBuf>,
        job: &(impl Fn(Found) -> T + Sync),
        then: &mut impl FnMut(Visited<T>) -> io::Result<()>,
    ) -> io::Result<()> {
        // Mark all named paths as seen first, so that a walk cannot reach one and skip it.
        seen.reserve(paths.len());
        paths.retain(|path| seen.insert(without_dot(path).into()));
        let settings = self.config.settings.with(&self.flags);
        let wanted = Wanted {
            format: settings.format,
            packages: self.packages,
            config: &self.config,
        };
        // It gives `None` for a folder. Asking only after a failed read saves a system call.
        let visit = |path: &&PathBuf| match self.open(path, origin) {
            Ok(found) => Some(Ok(job(found))),
            Err(_) if !is_stdin(path) && path.is_dir() => None,
            Err(error) => Some(Err(error.to_string())),
        };
        ordered::for_each(&paths, visit, |path, result| {
            if let Some(result) = result {
                return then(result);
            }
            let (found, failures) = walk::manifests(path, wanted, self.projects(&settings));
            failures.into_iter().try_for_each(|it| then(Err(it)))?;
            self.visit_all(found.iter().collect(), Origin::Found, seen, job, then)
        })
    }

    fn excludes(&self, named: &Path) -> bool {
        self.force_exclude && self.config.excludes(named)
    }

    /// `None` if manifests are checked without their projects.
    fn projects(&self, settings: &Settings) -> Option<&Projects> {
        (settings.project == Some(true)).then_some(&self.projects)
    }

    pub fn open_named<'p>(&'p self, path: &'p Path) -> Result<Found<'p>> {
        self.open(path, Origin::Named)
    }

    fn open<'p>(&'p self, path: &'p Path, origin: Origin) -> Result<Found<'p>> {
        let settings = self.config.settings_for(path).with(&self.flags);
        let (projects, is_strict) = (self.projects(&settings), settings.strict == Some(true));
        let mut input = Input::read(path, settings.into_options())?;
        input.projects = projects;
        Ok(Found {
            shown: if origin == Origin::Found {
                without_dot(path)
            } else {
                input.path
            },
            input,
            may_skip: origin == Origin::Found || self.skip_foreign,
            is_strict,
        })
    }

    fn check(
        &self,
        Found {
            input,
            shown,
            may_skip,
            is_strict,
        }: Found,
    ) -> Outcome {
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

    /// The failure of a run that has found nothing, unless it was asked to skip what there is.
    pub fn nothing_found(&self, paths: &[PathBuf], skipped: usize) -> Option<String> {
        let skipped_on_request =
            paths.iter().any(|it| self.excludes(it)) || (self.skip_foreign && skipped > 0);
        (!skipped_on_request).then(|| self.explain_nothing_found(skipped))
    }

    fn explain_nothing_found(&self, skipped: usize) -> String {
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
