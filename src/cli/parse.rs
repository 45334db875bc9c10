use std::path::PathBuf;

use super::args::Selection;
use super::input::Input;
use super::{Result, Status, console};

#[derive(clap::Args)]
#[command(after_help = "\
Example:
  appmanifest parse AndroidManifest.xml --edition merged")]
pub struct Args {
    /// The manifest or package, or `-` for stdin
    file: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: Args) -> Result {
    let input = Input::read(&args.file, args.selection.options()?)?;
    match input.main(|member| member.into_normal_form()) {
        Ok(normal) => console::print_json(&normal).map(|()| Status::Success),
        Err(error) => input.refuse(error),
    }
}
