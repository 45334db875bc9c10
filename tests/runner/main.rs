//! `test`, `difftest` and `report`, run as a user runs them, on implementations written in `sh`.

#![cfg(all(unix, feature = "cli"))]

mod binding;
mod caveats;
mod difftest;
mod full_disk;
mod injected_bugs;
mod known_failures;
mod long_lived;
mod one_shot;
mod reader;
mod reference;
mod reports;
mod scores;
mod stored;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use serde_json::Value as Json;
use tempfile::TempDir;

const APPMANIFEST: &str = env!("CARGO_BIN_EXE_appmanifest");

const VALID: &str = "<manifest name=\"com.example.good\"/>\n";
const INVALID: &str = "<manifest name=\"com.example.bad\">\n";

/// A folder to run in. Its `suite` has the two cases `good` and `bad`.
struct Bench(TempDir);

#[derive(Debug)]
struct Done {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Bench {
    fn new() -> Self {
        let bench = Self(TempDir::new().unwrap());
        let case = |id, expected| {
            let path = format!("{id}/Manifest.xml");
            serde_json::json!({
                "id": id, "path": path, "format": "alp", "edition": "1", "expected": expected, "rule": null,
            })
        };
        let cases = [case("good", "pass"), case("bad", "fail")];
        bench.write(
            "suite/index.json",
            serde_json::json!({ "version": 1, "cases": cases }).to_string(),
        );
        bench.write("suite/good/Manifest.xml", VALID);
        bench.write("suite/bad/Manifest.xml", INVALID);
        bench
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.path(name)).unwrap()).into_owned()
    }

    fn json(&self, name: &str) -> Json {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// `words` are split at spaces, and `more` are not.
    fn command(&self, words: &str, more: &[&str]) -> Command {
        let mut command = Command::new(APPMANIFEST);
        command
            .args(words.split_whitespace())
            .args(more)
            .current_dir(&self.0);
        command
    }

    fn run(&self, words: &str, more: &[&str]) -> Done {
        self.command(words, more).output().unwrap().into()
    }

    /// Runs `script` on the two cases, with the path in `$1` unless it is long-lived.
    fn test(&self, script: &str, options: &str) -> Done {
        self.write("impl.sh", script);
        let path = if options.contains("--long-lived") {
            ""
        } else {
            " {}"
        };
        self.run(
            &format!("test --suite suite {options}"),
            &["--impl", &format!("sh impl.sh{path}")],
        )
    }
}

impl From<Output> for Done {
    fn from(output: Output) -> Self {
        Self {
            // There is none after a signal.
            status: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Done {
    #[track_caller]
    fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    fn says(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text),
            "no {text:?} in:\n{}",
            self.stdout
        );
        self
    }

    #[track_caller]
    fn never_says(self, text: &str) -> Self {
        assert!(!self.stdout.contains(text), "{text:?} in:\n{}", self.stdout);
        self
    }

    #[track_caller]
    fn is_refused(&self, message: &str) {
        assert!(
            self.status == 2 && self.stderr.contains(message),
            "{self:?}"
        );
    }

    #[track_caller]
    fn cases(&self) -> Vec<Json> {
        let run: Json = serde_json::from_str(&self.stdout).expect(&self.stderr);
        run["cases"].as_array().unwrap().clone()
    }

    /// One field of every case, as a JSON list.
    #[track_caller]
    fn column(&self, field: &str) -> Json {
        self.cases()
            .iter()
            .map(|case| case[field].clone())
            .collect()
    }
}
