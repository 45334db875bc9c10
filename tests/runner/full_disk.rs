//! A write that is cut short loses nothing, and the same command then succeeds.

use std::process::Command;

use crate::{APPMANIFEST, Bench, Done};

/// Past the limit a write fails, as on a full disk, or else a signal kills the process in the midst of it.
const LIMITS: [&str; 2] = ["trap '' XFSZ; ulimit -f 2", "ulimit -c 0; ulimit -f 2"];

/// No file can grow beyond 1 KiB, or 2 KiB in some shells.
fn cut_short(bench: &Bench, limit: &str, words: &str) {
    let output = Command::new("sh")
        .args(["-c", &format!(r#"{limit}; exec "$0" {words}"#), APPMANIFEST])
        .current_dir(bench.path(""))
        .output();
    let done = Done::from(output.unwrap());
    if limit.contains("trap") {
        done.is_refused("too large");
    } else {
        done.exits(-1);
    }
}

#[test]
fn known_failures_survive() {
    let update = "test xml/tag xml/name xml/root --impl true --known-failures known.json --update-known-failures";
    for limit in LIMITS {
        let bench = Bench::new();
        bench.run(update, &[]).exits(0);
        let before = bench.read("known.json");
        cut_short(&bench, limit, update);
        assert_eq!(bench.read("known.json"), before);
        bench.run(update, &[]).exits(0);
    }
}

#[test]
fn an_index_survives() {
    let generate = |count| format!("generate --format alp --seed 1 --count {count} --out out");
    for limit in LIMITS {
        let bench = Bench::new();
        bench.run(&generate(20), &[]).exits(0);
        let before = bench.read("out/index.json");
        cut_short(&bench, limit, &generate(1));
        assert_eq!(bench.read("out/index.json"), before);
        bench.run(&generate(1), &[]).exits(0);
        assert_eq!(
            bench
                .run("test --suite out --output json", &[])
                .cases()
                .len(),
            20
        );
    }
}

#[test]
fn no_half_of_a_case_is_left_in_the_way() {
    let generate = "generate --format alp --seed 1 --count 1 --mutate input/too-large --out out";
    for limit in LIMITS {
        let bench = Bench::new();
        cut_short(&bench, limit, generate);
        bench.run("check out", &[]).is_refused("no manifest");
        bench.run(generate, &[]).exits(0);
        bench.run("test --suite out", &[]).exits(0);
    }
}
