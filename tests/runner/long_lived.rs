//! One process for many cases.

use serde_json::json;

use crate::{Bench, Done};

/// `on_good` runs before the reply to the first case. The second is rejected.
fn serve(bench: &Bench, on_good: &str, options: &str) -> Done {
    let script = format!(
        r#"echo >> starts
        field() {{ rest=${{request#*\"$1\":\"}}; echo "${{rest%%\"*}}"; }}
        while read -r request; do
            id=$(field id) got=rejected more=
            case $(cat "$(field path)") in *good*) got=accepted; {on_good} ;; esac
            echo "{{\"id\": \"$id\", \"got\": \"$got\" $more}}"
        done"#
    );
    bench.test(
        &script,
        &format!("--long-lived --jobs 1 --output json {options}"),
    )
}

#[test]
fn one_process_answers_every_case() {
    let bench = Bench::new();
    let done = serve(&bench, r#"more=', "message": "Fine."'"#, "").exits(0);
    assert_eq!(done.column("got"), json!(["accepted", "rejected"]));
    assert_eq!(done.cases()[0]["output"], "Fine.");
    assert_eq!(bench.read("starts").lines().count(), 1);
}

#[test]
fn a_breakdown_costs_one_case() {
    for (on_good, options, got, status) in [
        ("kill -KILL $$", "", "crashed", "SIGKILL"),
        ("exit 0", "", "crashed", "no reply"),
        ("echo Hello", "", "crashed", "bad reply"),
        ("id=other", "", "crashed", "its `id` is not the request's"),
        ("cat /dev/zero", "", "crashed", "bad reply"),
        ("sleep 600", "--timeout 3", "timed-out", "no answer"),
    ] {
        let bench = Bench::new();
        let done = serve(&bench, on_good, options).exits(1).says(status);
        assert_eq!(done.column("got"), json!([got, "rejected"]), "{on_good}");
        assert_eq!(bench.read("starts").lines().count(), 2);
    }
}

#[test]
fn a_reply_may_carry_a_part_of_the_normal_form() {
    let done = serve(
        &Bench::new(),
        r#"more=', "normal": {"manifest": {"name": "other"}}'"#,
        "",
    );
    assert_eq!(
        done.exits(1).says("actual normal form").column("ok"),
        json!([false, true])
    );
}

#[test]
fn a_reply_with_a_misspelt_key_is_named() {
    let done = serve(&Bench::new(), r#"more=', "normal_form": {}'"#, "").exits(0);
    assert_eq!(
        done.column("unread_values"),
        json!([
            "the JSON has `normal_form`, but no `normal` or `facts`",
            null
        ])
    );
}
