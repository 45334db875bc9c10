//! Packs the conformance cases into one file, which `src/suite/embedded.rs` includes and reads.
//!
//! One `include_bytes!` for each case would give the binary thousands of pointers, which the loader
//! must adjust on every start of the command.

use std::io::{self, Write};
use std::path::Path;
use std::{env, fs};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=conformance");
    println!("cargo::rerun-if-changed=schemas");
    let mut packed = Vec::new();
    pack(Path::new("conformance"), "", &mut packed)?;
    let out = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&out).join("conformance.bin"), packed)
}

/// Each file is a line with its size and its path, and then its content.
fn pack(folder: &Path, prefix: &str, packed: &mut Vec<u8>) -> io::Result<()> {
    let mut entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let path = format!("{prefix}{}", entry.file_name().display());
        if entry.path().is_dir() {
            pack(&entry.path(), &format!("{path}/"), packed)?;
        } else {
            let content = fs::read(entry.path())?;
            writeln!(packed, "{} {path}", content.len())?;
            packed.extend(content);
        }
    }
    Ok(())
}
