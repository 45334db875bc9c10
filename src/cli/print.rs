use std::io::{self, IsTerminal};
use std::path::PathBuf;

use super::args::FORMAT;
use super::input::Input;
use super::{Result, Status, console};
use crate::check::Options;
use crate::formats::Format;
use crate::report::terminal_safe;

#[derive(clap::Args)]
#[command(after_help = "\
Example:
  appmanifest print tizen-manifest.xml > tidy.xml")]
pub struct Args {
    /// The manifest or package, or `-` for stdin
    file: PathBuf,
    /// The manifest format
    #[arg(long, value_parser = FORMAT)]
    format: Option<Format>,
}

pub fn run(args: Args) -> Result {
    let options = Options {
        format: args.format,
        ..Options::new()
    };
    let input = Input::read(&args.file, options)?;
    match input.main(|member| member.into_text()) {
        // A comment has no way to escape a character, so only a terminal gets an altered one.
        Ok(bytes) if io::stdout().is_terminal() => {
            console::print(&*terminal_safe(&String::from_utf8_lossy(&bytes)))?;
        }
        Ok(bytes) => console::print(bytes)?,
        Err(error) => return input.refuse(error),
    }
    Ok(Status::Success)
}
