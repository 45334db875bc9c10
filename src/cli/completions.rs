use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Result, Status, console};

#[derive(clap::Args)]
#[command(after_help = "\
Example:
  appmanifest completions bash > ~/.local/share/bash-completion/completions/appmanifest")]
pub struct Args {
    /// The shell
    shell: Shell,
}

pub fn run(args: Args) -> Result {
    let mut script = Vec::new();
    clap_complete::generate(
        args.shell,
        &mut Cli::command(),
        env!("CARGO_PKG_NAME"),
        &mut script,
    );
    console::print(script)?;
    Ok(Status::Success)
}
