use std::path::PathBuf;

use include_dir::{Dir, include_dir};

use super::{Result, Status, console, packages, rules};
use crate::check::parse;
use crate::generate::Expected;
use crate::report::counted;
use crate::suite::index::Output;
use crate::suite::{self, Case};

static SCHEMAS: Dir = include_dir!("$CARGO_MANIFEST_DIR/schemas");

const NOTICES: [(&str, &str); 3] = [
    ("LICENSE-APACHE", include_str!("../../LICENSE-APACHE")),
    ("LICENSE-MIT", include_str!("../../LICENSE-MIT")),
    ("VERSION", concat!(env!("CARGO_PKG_VERSION"), "\n")),
];

/// A larger case is about a limit, and its normal form would be of no use but many times its size.
const MAX_PARSED_BYTES: usize = 64 * 1024;
/// Aliases and entities make a large normal form of a small file.
const MAX_NORMAL_BYTES: usize = 1024 * 1024;

#[derive(clap::Args)]
#[command(after_help = "\
Example:
  appmanifest export suite")]
pub struct Args {
    /// The folder for the cases, their `index.json`, the rules, the JSON Schemas and the licences
    dir: PathBuf,
    /// Write each case in its format's package, and the cases on packages
    #[arg(long)]
    packages: bool,
    /// Leave out the cases on large limits, which are most of the bytes
    #[arg(long)]
    no_bulky: bool,
}

pub fn run(args: Args) -> Result {
    let mut output = Output::open(&args.dir)?;
    match write(&mut output, &args) {
        Ok(cases) => console::listed(&counted(cases, "case"), &output.finish()?),
        Err(error) => return Err(output.abandon(error)),
    }
    Ok(Status::Success)
}

/// Returns the number of cases, each counted once for all its editions.
fn write(output: &mut Output, args: &Args) -> Result<usize> {
    for (name, text) in NOTICES {
        output.write(name, text.as_bytes())?;
    }
    for schema in SCHEMAS.files() {
        output.write(
            &format!("schemas/{}", schema.path().display()),
            schema.contents(),
        )?;
    }
    output.write(
        "rules.json",
        format!("{:#}\n", rules::json(None)).as_bytes(),
    )?;
    let mut cases = Vec::from_iter(suite::all_cases().filter(|case| case.is_portable()));
    if args.packages {
        cases = packages::wrap(&Vec::from_iter(&cases), |format| {
            format.packaging().is_none()
        });
    } else {
        cases.retain(|case| !case.is_package());
    }
    tell_cost_of_bulky(&cases, args.no_bulky);
    cases.retain(|case| !(args.no_bulky && case.is_bulky()));
    let progress = console::progress("exporting", cases.len() as u64);
    for case in progress.wrap_iter(cases.iter()) {
        let normal_form = write_normal_form(case, output)?;
        output.add(case)?.normal_form = normal_form;
    }
    Ok(cases.chunk_by(|a, b| a.id == b.id).count())
}

fn tell_cost_of_bulky(cases: &[Case], are_left_out: bool) {
    let mut files = Vec::from_iter(cases.iter().filter(|case| case.is_bulky()));
    files.dedup_by_key(|case| (case.id.clone(), case.file_name.clone()));
    let bytes: usize = files.iter().map(|case| case.bytes().len()).sum();
    let count = counted(files.chunk_by(|a, b| a.id == b.id).count(), "bulky case");
    let megabytes = bytes.div_ceil(1_000_000);
    console::tell(if are_left_out {
        format!("left out {count} on limits, which would take {megabytes} MB\n")
    } else {
        format!("{count} on limits take {megabytes} MB; `--no-bulky` leaves them out\n")
    });
}

fn write_normal_form(case: &Case, output: &mut Output) -> Result<Option<String>> {
    if case.expected == Expected::Fail || case.bytes().len() > MAX_PARSED_BYTES {
        return Ok(None);
    }
    let Ok(normal) = parse(&case.bytes(), &case.options()) else {
        return Ok(None);
    };
    let normal = format!("{normal:#}\n");
    // A case on the limit of depth nests further than common JSON readers go.
    if normal.len() > MAX_NORMAL_BYTES
        || serde_json::from_str::<serde_json::Value>(&normal).is_err()
    {
        return Ok(None);
    }
    let path = format!("{}/normal-{}.json", case.id, case.edition.name());
    output.write(&path, normal.as_bytes())?;
    Ok(Some(path))
}
