//! The README's `console` blocks show what the command really prints.

use std::fs;
use std::os::unix::fs::symlink;

use crate::sandbox::{Run, Sandbox};

#[test]
fn the_output_in_the_readme_is_real() {
    let (readme, sandbox) = (fs::read_to_string("README.md").unwrap(), Sandbox::new());
    for folder in ["conformance", "corpus", "scripts"] {
        symlink(fs::canonicalize(folder).unwrap(), sandbox.path(folder)).unwrap();
    }
    let blocks = readme.split("```console\n").skip(1);
    let blocks = blocks.map(|it| it.split_once("```").unwrap().0);
    let examples = Vec::from_iter(blocks.flat_map(|it| it.split("$ appmanifest ").skip(1)));
    assert!(examples.len() >= 3);
    for example in examples {
        let (line, shown) = example.split_once('\n').unwrap();
        let words = shlex::split(line).unwrap();
        let output = sandbox.command(&words[0]).args(&words[1..]).output();
        let Run { stdout, stderr, .. } = output.unwrap().into();
        let printed = stdout + &stderr;
        let parts = Vec::from_iter(shown.split("…\n").map(regex::escape));
        let pattern = regex::Regex::new(&format!("(?s)^{}$", parts.join(".*"))).unwrap();
        assert!(pattern.is_match(&printed), "`{line}` printed:\n{printed}");
    }
}
