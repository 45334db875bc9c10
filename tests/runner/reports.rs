//! Text, JUnit and HTML, and comparing runs.

use crate::Bench;

const HOSTILE: &str = "</pre><script>alert(1)</script>]]>\"&\u{1b}[2J\u{7}\0\u{9b}\u{202e}\u{ffff}";

/// The manifest, the tool's output and the tool's name are all hostile.
fn hostile_run(bench: &Bench, output: &str) -> String {
    bench.write("suite/bad/Manifest.xml", format!("<manifest>{HOSTILE}"));
    bench.write("impl.sh", r#"cat "$1"; printf '\377'"#);
    let name = HOSTILE.replace('\0', "");
    let words = format!("test --suite suite --output {output}");
    bench
        .run(&words, &["--impl", "sh impl.sh {}", "--name", &name])
        .exits(1)
        .stdout
}

#[track_caller]
fn assert_inert(text: &str) {
    let is_obeyed = |c: char| (c.is_control() && c != '\n' && c != '\t') || c == '\u{202e}';
    assert!(
        text.contains("alert(1)") && !text.contains(is_obeyed),
        "{text:?}"
    );
}

#[test]
fn hostile_text_stays_text_in_a_terminal() {
    let bench = Bench::new();
    assert_inert(&hostile_run(&bench, "text"));
    bench.write("run.json", hostile_run(&bench, "json"));
    assert_inert(&bench.run("report run.json", &[]).stdout);
    assert_inert(&bench.run("report run.json run.json", &[]).stdout);
}

#[test]
fn hostile_text_stays_text_in_junit() {
    let xml = hostile_run(&Bench::new(), "junit");
    assert_inert(&xml);
    let document = roxmltree::Document::parse(&xml).unwrap();
    let count = |name| {
        document
            .descendants()
            .filter(|it| it.has_tag_name(name))
            .count()
    };
    assert_eq!(["testcase", "failure", "script"].map(count), [2, 1, 0]);
}

#[test]
fn junit_gives_the_time_of_each_case_and_suite() {
    let xml = Bench::new().test("sleep 0.01", "--output junit").stdout;
    let document = roxmltree::Document::parse(&xml).unwrap();
    let parts = document
        .descendants()
        .filter(|it| it.tag_name().name().starts_with("test"));
    let seconds = parts.map(|it| it.attribute("time").unwrap().parse::<f64>().unwrap());
    assert_eq!(seconds.filter(|&it| it >= 0.01).count(), 4);
}

#[test]
fn hostile_text_stays_text_in_html() {
    let bench = Bench::new();
    let mut run: serde_json::Value = serde_json::from_str(&hostile_run(&bench, "json")).unwrap();
    for field in [
        "id",
        "edition",
        "status",
        "diff",
        "known_failure",
        "format",
        "rule",
        "why",
        "file_name",
    ] {
        run["cases"][1][field] = HOSTILE.into();
    }
    bench.write("run.json", run.to_string());
    let page = bench
        .run("report run.json --output html", &[])
        .exits(0)
        .stdout;
    assert_inert(&page);
    assert!(
        !page.contains("<script") && !page.contains("]]>\""),
        "{page}"
    );
}

fn two_runs() -> Bench {
    let bench = Bench::new();
    bench.write(
        "lax.json",
        bench.test("exit 0", "--output json --name lax").stdout,
    );
    bench.write(
        "strict.json",
        bench
            .test("echo Never.; exit 1", "--output json --name strict")
            .stdout,
    );
    bench
}

#[test]
fn two_runs_show_what_was_fixed_and_what_broke() {
    let done = two_runs().run("report lax.json strict.json", &[]).exits(1);
    done.says("FIXED bad (1): accepted, then rejected")
        .says("BROKE good (1)")
        .says("1 fixed, 1 broke");
    two_runs()
        .run("report lax.json lax.json", &[])
        .exits(0)
        .says("0 fixed, 0 broke");
}

#[test]
fn the_page_has_each_implementation_and_needs_no_other_file() {
    let done = two_runs()
        .run("report lax.json strict.json --output html", &[])
        .exits(0);
    let done = done
        .says("lax")
        .says("strict")
        .says("1/2 (50%)")
        .says("Never.");
    let page = done
        .says("&lt;manifest name=&quot;com.example.good&quot;/&gt;")
        .stdout;
    assert!(!page.contains(" src=") && !page.contains("<link") && !page.contains("url("));
}

#[test]
fn the_required_fields_are_enough_for_a_report() {
    let bench = Bench::new();
    let case = r#"{"id": "android/version-code/fail-fraction", "edition": "merged", "expected": "fail",
        "got": "accepted", "ok": false}"#;
    bench.write(
        "run.json",
        format!(r#"{{"version": 1, "implementation": "x", "cases": [{case}]}}"#),
    );
    bench
        .run("report run.json --output html", &[])
        .exits(0)
        .says("android:versionCode=");
    bench
        .run("report suite/index.json", &[])
        .is_refused("suite/index.json");
    bench.run("report gone.json", &[]).is_refused("gone.json");
}
