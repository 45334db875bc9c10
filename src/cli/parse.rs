use std::path::PathBuf;

use super::args::Selection;
use super::input::Input;
use super::{Result, Status, console};
use crate::check::Reading;

/// Print what a valid manifest means, as JSON
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  appmanifest parse AndroidManifest.xml --edition merged")]
pub struct Args {
    /// The manifest, or `-` for stdin
    file: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: Args) -> Result {
    let input = Input::read(&args.file, args.selection.options()?)?;
    let decoded = input.decode();
    match decoded.read().check().and_then(Reading::into_normal_form) {
        Ok(normal) => console::print_json(&normal).map(|()| Status::Success),
        Err(error) => input.refuse(error),
    }
}
