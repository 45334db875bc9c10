//! The three scores, in each form of a result.

use serde_json::{Value as Json, json};

use crate::Bench;

/// It accepts everything, and gives a wrong value.
const LAX: &str = r#"echo '{"facts": {"id": "com.example.other"}}'"#;

fn scores(script: &str, options: &str) -> Json {
    let done = Bench::new().test(script, &format!("--output json {options}"));
    let run: Json = serde_json::from_str(&done.stdout).unwrap();
    assert_eq!(
        run["editions"],
        json!([{"format": "alp", "edition": "1", "scores": run["scores"]}])
    );
    let pair = |name| json!([run["scores"][name]["passed"], run["scores"][name]["of"]]);
    ["valid", "invalid", "values"]
        .map(pair)
        .into_iter()
        .collect()
}

#[test]
fn verdicts_and_values_are_counted_apart() {
    assert_eq!(scores("true", ""), json!([[1, 1], [0, 1], [0, 0]]));
    assert_eq!(scores("false", ""), json!([[0, 1], [1, 1], [0, 0]]));
    assert_eq!(scores("exit 77", ""), json!([[0, 0], [0, 0], [0, 0]]));
    assert_eq!(scores(LAX, ""), json!([[1, 1], [0, 1], [0, 1]]));
    let right = LAX.replace("other", "good");
    assert_eq!(scores(&right, "--reader"), json!([[1, 1], [1, 1], [1, 1]]));
    assert_eq!(
        scores("kill -KILL $$", "--reader"),
        json!([[0, 1], [0, 1], [0, 0]])
    );
}

#[test]
fn each_form_shows_them() {
    let bench = Bench::new();
    bench
        .test(LAX, "")
        .says("alp 1        1/1 (100%)          0/1 (0%)      0/1 (0%)");
    let junit = bench.test(LAX, "--output junit");
    junit
        .says(r#"name="alp.1.valid" value="1/1""#)
        .says(r#"name="alp.1.values" value="0/1""#);
    bench.write("run.json", bench.test(LAX, "--reader --output json").stdout);
    let page = bench.run("report run.json --output html", &[]);
    page.says("<th>alp 1<th>valid accepted<th>invalid survived<th>values right");
    let both = bench.run("report run.json run.json", &[]);
    both.says("alp 1, run 2      1/1 (100%)        1/1 (100%)      0/1 (0%)");
}

#[test]
fn a_run_that_mixes_editions_says_so() {
    const MIXED: &str = "mixes editions of android that disagree (2010, source, merged)";
    let (bench, words) = (Bench::new(), "test android/version-code --impl true");
    bench.run(words, &[]).says(MIXED);
    bench
        .run(words, &["--edition", "merged"])
        .never_says("mixes");
    bench.write("run.json", bench.run(words, &["--output", "json"]).stdout);
    bench.run("report run.json --output html", &[]).says(MIXED);
}
