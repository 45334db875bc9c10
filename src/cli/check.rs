use std::io;
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use super::args::{Inputs, RULE};
use super::batch::Batch;
use super::config::{Config, Settings};
use super::{Result, console, fix};
use crate::check::Member;
use crate::diagnostic::Rule;
use crate::disk::Projects;
use crate::report::check::{FixCount, Output};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  appmanifest check
  appmanifest check --fix
  appmanifest check app.apk
  appmanifest check app/src/main/AndroidManifest.xml --target-sdk 34 --strict
  appmanifest check - --format tizen --edition 5.5 --output json < tizen-manifest.xml

Most options can be keys in `appmanifest.toml`. To undo a switch that is set there, add or drop
its `no-`: `--no-strict`, `--project`.")]
pub struct Args {
    #[command(flatten)]
    inputs: Inputs,
    /// Fix the findings that have one certain remedy, and show those that remain
    #[arg(long)]
    fix: bool,
    /// Print what `--fix` would change as a patch, and fail if there is any
    #[arg(long, conflicts_with_all = ["fix", "output"])]
    diff: bool,
    /// The API level that an Android app targets; it outranks the build and the manifest
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    target_sdk: Option<u32>,
    /// Judge each manifest on its own, without the build files around it
    #[arg(long)]
    no_project: bool,
    /// Also warn of what is wrong only for some apps: store policy, reach, certificates
    #[arg(long)]
    advice: bool,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    /// Leave out the findings of a rule; may be repeated
    #[arg(long, value_name = "RULE", value_parser = RULE, value_delimiter = ',', hide_possible_values = true)]
    ignore: Vec<&'static Rule>,
    /// Skip a named file too if it plainly belongs to another tool, as in a folder
    #[arg(long)]
    skip_foreign: bool,
    /// Let no `appmanifest: ignore` comment silence a rule
    #[arg(long)]
    no_comments: bool,
    /// Skip a named path too if the configuration excludes it
    #[arg(long)]
    force_exclude: bool,
    /// The form of the findings [default: text]
    #[arg(long, value_enum)]
    output: Option<Form>,
    /// Read this file, and not the `appmanifest.toml` in or above the current folder
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Read no configuration
    #[arg(long, conflicts_with = "config")]
    no_config: bool,
    #[command(flatten)]
    opposites: Opposites,
}

// They undo a switch of the configuration. The help names them together, after the examples.
#[derive(clap::Args)]
struct Opposites {
    #[arg(long, hide = true, overrides_with = "packages")]
    no_packages: bool,
    #[arg(long, hide = true, overrides_with = "no_project")]
    project: bool,
    #[arg(long, hide = true, overrides_with = "advice")]
    no_advice: bool,
    #[arg(long, hide = true, overrides_with = "strict")]
    no_strict: bool,
    #[arg(long, hide = true, overrides_with = "skip_foreign")]
    no_skip_foreign: bool,
    #[arg(long, hide = true, overrides_with = "no_comments")]
    comments: bool,
    #[arg(long, hide = true, overrides_with = "force_exclude")]
    no_force_exclude: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Form {
    Text,
    Json,
    Sarif,
    Github,
}

pub fn run(args: Args) -> Result {
    let mut config = match &args.config {
        Some(path) => Config::read(path)?,
        None if args.no_config => Config::default(),
        None => Config::find()?,
    };
    config.settings.project.get_or_insert(true);
    config.settings.comments.get_or_insert(true);
    let not = args.opposites;
    let flags = Settings {
        target_sdk: args.target_sdk,
        project: switch(not.project, args.no_project),
        advice: switch(args.advice, not.no_advice),
        strict: switch(args.strict, not.no_strict),
        comments: switch(not.comments, args.no_comments),
        ignore: args.ignore,
        ..args.inputs.selection.settings()?
    };
    let is_on = |on, off, configured| switch(on, off).or(configured) == Some(true);
    let output = match args.output.or(config.output).unwrap_or(Form::Text) {
        Form::Text => Output::Text {
            colour: console::has_colour(&io::stdout()),
        },
        Form::Json => Output::Json,
        Form::Sarif => Output::Sarif,
        Form::Github => Output::Github,
    };
    let batch = Batch {
        flags,
        output,
        projects: Projects::new(),
        packages: is_on(args.inputs.packages, not.no_packages, config.packages),
        skip_foreign: is_on(args.skip_foreign, not.no_skip_foreign, config.skip_foreign),
        force_exclude: is_on(
            args.force_exclude,
            not.no_force_exclude,
            config.force_exclude,
        ),
        config,
        section: |output: Output, path: &Path, member: Member| {
            Ok(output.section(path, &member.into_report()?))
        },
    };
    // The process is about to exit, and freeing the projects' caches would only delay that.
    let (mut batch, paths) = (ManuallyDrop::new(batch), &args.inputs.paths);
    if args.fix {
        fix::write(&mut batch, paths)
    } else if args.diff {
        fix::diff(&batch, paths)
    } else {
        batch.run(paths, FixCount::default())
    }
}

/// What a flag and its opposite say. Of the two, clap keeps only the later one.
fn switch(on: bool, off: bool) -> Option<bool> {
    (on || off).then_some(on)
}
