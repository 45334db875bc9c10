//! Compiles text manifests, for `scripts/adapters/compare_with_aapt2.py`.
//!
//! Each argument is a folder with an `AndroidManifest.xml`. It gains `binary/` and `protobuf/`,
//! each with the files of a package.

use std::error::Error;
use std::fs;
use std::path::PathBuf;

use appmanifest::Format;
use appmanifest::generate::compile_text;

fn main() -> Result<(), Box<dyn Error>> {
    let edition = Format::Android.edition("compiled")?;
    for folder in std::env::args_os().skip(1).map(PathBuf::from) {
        let source = fs::read(folder.join("AndroidManifest.xml"))?;
        for (form, as_protobuf) in [("binary", false), ("protobuf", true)] {
            for (name, bytes) in compile_text(edition, &source, as_protobuf).unwrap_or_default() {
                // The name of a resource is the manifest's to choose, and must not lead elsewhere.
                if name.split(['/', '\\']).any(|part| part == "..") {
                    continue;
                }
                let path = folder.join(form).join(name);
                fs::create_dir_all(path.parent().ok_or("the file is in no folder")?)?;
                fs::write(path, bytes)?;
            }
        }
    }
    Ok(())
}
