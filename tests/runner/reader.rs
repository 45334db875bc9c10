//! `--reader`, and the forms in which a reply may give its facts.

use serde_json::{Value as Json, json};

use crate::{Bench, Done};

const MANIFEST: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.app" android:versionCode="0x10" android:versionName="7">
    <uses-permission android:name="a.A" />
    <uses-permission android:name="a.B" />
    <application android:label="@string/name">
        <activity android:name=".Main" android:exported="true" />
        <service android:name="Sync" android:exported="@bool/open" />
    </application>
</manifest>"#;

/// Replies with each of `replies` in turn, to copies of one case.
fn verdicts(arguments: &str, replies: &[&Json]) -> Done {
    let bench = Bench::new();
    let mut listing = String::new();
    for number in 0..replies.len() {
        bench.write(
            &format!("cases/android/version-code/pass-{number:02}.xml"),
            MANIFEST,
        );
        listing +=
            &format!("pass-{number:02}: {{ editions: [merged, compiled], why: It has facts. }}\n");
    }
    bench.write("cases/android/version-code/cases.yaml", listing);
    bench.write(
        "replies",
        String::from_iter(replies.iter().map(|it| format!("{it}\n"))),
    );
    let script = r#"while read -r request && read -r facts <&3; do
        id=${request#*\"id\":\"}
        printf '{"id": "%s", "got": "accepted", "facts": %s}\n' "${id%%\"*}" "$facts"
    done 3<replies"#;
    bench.write("impl.sh", script);
    let words = format!("test --suite cases --long-lived --jobs 1 --output json {arguments}");
    bench.run(&words, &["--impl", "sh impl.sh"])
}

#[track_caller]
fn assert_forms(arguments: &str, right: Json, wrong: Json) {
    let [right, wrong] = [&right, &wrong].map(|it| it.as_array().unwrap());
    let replies = Vec::from_iter(right.iter().chain(wrong));
    let cases = verdicts(arguments, &replies).cases();
    assert_eq!(cases.len(), replies.len());
    for (case, reply) in cases.iter().zip(replies) {
        assert_eq!(case["values_compared"], true, "{reply}: {case}");
        assert_eq!(
            case["ok"],
            right.contains(reply),
            "{reply}: {}",
            case["diff"]
        );
    }
}

#[test]
fn each_fair_form_of_a_value_is_right() {
    let (main, sync) = ("com.example.app.Main", "com.example.app.Sync");
    let right = json!([
        {"version_code": 16}, {"version_code": "16"}, {"version_code": 16.0}, {"version_name": 7},
        {"min_sdk": null}, {"min_sdk": ""}, {"features": null},
        {"label": "@string/name"}, {"label": {"reference": "@string/name"}},
        {"permissions": ["a.B", "a.A", "a.B"]},
        {"components": [sync, main]},
        {"components": [{"kind": "activity", "name": main, "exported": "True"}, {"kind": "service", "name": sync}]},
    ]);
    let wrong = json!([
        {"version_code": "0x10"}, {"version_code": 0}, {"version_code": null}, {"version_name": "7 "},
        {"min_sdk": 1}, {"label": "@string/other"}, {"label": null},
        {"permissions": ["a.A"]}, {"permissions": ["a.A", "a.B", "a.C"]}, {"permissions": "a.A"}, {"permissions": null},
        {"components": [".Main", sync]},
        {"components": [{"kind": "service", "name": main}, sync]},
        {"components": [{"name": main, "exported": false}, sync]},
        ["no object"],
    ]);
    assert_forms("--edition merged", right, wrong);
}

#[test]
fn a_reference_may_be_resolved_named_or_numbered() {
    let labels = |labels: Json| {
        Json::from_iter(
            labels
                .as_array()
                .unwrap()
                .iter()
                .map(|it| json!({"label": it})),
        )
    };
    let service = |exported| json!({"components": ["com.example.app.Main", {"name": "com.example.app.Sync", "exported": exported}]});
    let mut right = labels(json!([
        "Text of name", "@string/name", "@com.example.app:string/name", "@7F020000", "@0x7f020000", "@2130837504",
        "resourceId:0x7f020000", "@ref/0x7f020000", {"reference": "@7F020000"}, {"reference": 2130837504},
    ]));
    let mut wrong = labels(json!([
        "Text of", "@string/other", "@android:string/name", "@7F020001", "?7F020000", 2130837504, "0x7f020000",
        {"reference": "Text of name"},
    ]));
    right.as_array_mut().unwrap().extend([
        service("true"),
        service("@7F010000"),
        service("@bool/open"),
        json!({"min_sdk": "@00000000"}),
    ]);
    wrong.as_array_mut().unwrap().push(service("false"));
    assert_forms("--reader --format android --packages", right, wrong);
}

#[test]
fn a_mismatch_is_a_short_diff_and_a_misspelt_key_is_named() {
    let reply = json!({"id": "com.example.app", "version_code": 0, "permissions": ["a.A"]});
    let done = verdicts("--edition merged", &[&reply, &json!({"package": "a"})]).exits(1);
    let cases = done.cases();
    let diff = "--- expected facts\n+++ actual facts\n-version_code: 16\n+version_code: 0\n-permissions: \"a.B\"\n";
    assert_eq!(cases[0]["diff"], diff);
    assert_eq!(
        cases[0]["wrong_facts"],
        json!(["version_code", "permissions"])
    );
    assert_eq!(cases[1]["unread_values"], "`package` is no key of `facts`");
    assert_eq!(cases[1]["values_compared"], false);
}

#[test]
fn on_an_invalid_manifest_only_a_crash_or_a_hang_counts() {
    for (on_invalid, options, status) in [
        (r#"echo '{"facts": {"id": "wrong"}}'"#, "", 0),
        (r#"echo '{"line": 99}'; exit 1"#, "", 0),
        (
            "echo 'Traceback (most recent call last):' >&2; exit 1",
            "",
            0,
        ),
        ("exit 101", "--reject-codes 1", 1),
        ("kill -KILL $$", "", 1),
        ("sleep 60", "--timeout 2", 1),
    ] {
        let script = format!("if grep -q bad \"$1\"; then {on_invalid}; fi");
        let done = Bench::new().test(&script, &format!("--reader {options}"));
        done.exits(status).never_says("uncaught");
    }
}

#[test]
fn a_reader_must_read_what_only_has_a_warning() {
    let (bench, words) = (Bench::new(), "test --format alp /warn- --impl false");
    bench.run(words, &[]).exits(0);
    bench
        .run(words, &["--reader"])
        .exits(1)
        .says("must be accepted, but was rejected");
}

#[test]
fn a_timed_run_ends_and_says_which_seeds_it_tried() {
    let (bench, words) = (
        Bench::new(),
        "difftest --reader --format alp --impl true --seed 7 --out out",
    );
    let done = bench.run(words, &["--seconds", "0.2"]).exits(0);
    assert!(done.stderr.contains("tried the seeds 7 to "), "{done:?}");
    let done = bench
        .run(words, &["--seconds", "600", "--count", "3"])
        .exits(0);
    assert!(done.stderr.contains("tried the seeds 7 to 9\n"), "{done:?}");
    bench.run(words, &[]).is_refused("--count");
}
