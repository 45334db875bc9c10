//! `--advice`.

use appmanifest::suite;

use crate::sandbox::*;

const RULE: &str = "advice/store-permission";
const RESTRICTED: &str = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <uses-permission android:name="android.permission.REQUEST_INSTALL_PACKAGES" />
</manifest>"#;

#[test]
fn advice_is_a_warning_that_has_to_be_asked_for() {
    let sandbox = Sandbox::with(&[(ANDROID, RESTRICTED)]);
    sandbox.run("check --strict").exits(0);
    sandbox.run("check --advice").exits(0).prints(RULE);
    sandbox.run("check --advice --strict").exits(1);
    sandbox
        .run(&format!("check --advice --strict --ignore {RULE}"))
        .exits(0);
}

#[test]
fn advice_is_listed_and_explained_with_its_finding() {
    let sandbox = Sandbox::new();
    sandbox.run("rules --format android").exits(0).prints(RULE);
    let explained = sandbox.run(&format!("explain {RULE}")).exits(0);
    explained
        .prints("with `--advice`")
        .prints(&format!("warning[{RULE}]"));
}

#[test]
fn no_other_implementation_gets_the_cases_on_advice() {
    assert!(suite::all_cases().any(|case| case.is_advice()));
    assert!(!suite::cases().any(|case| case.is_advice()));
    Sandbox::new()
        .run("test advice --impl true")
        .exits(2)
        .complains("only appmanifest");
}
