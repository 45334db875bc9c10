//! A `fail` case that its source does not demand may be accepted.

use appmanifest::{Format, generate, suite};
use serde_json::json;

use crate::{Bench, VALID};

#[test]
fn a_limit_of_ours_may_be_passed_but_not_with_a_crash() {
    for (command, status) in [("true", 0), ("false", 0), ("sh -c 'kill -KILL $$'", 1)] {
        let words = "test input/too-deep/fail-257 --output json";
        let done = Bench::new().run(words, &["--impl", command]).exits(status);
        assert_eq!(done.column("expected"), json!(["fail"]));
        assert_eq!(done.column("binding"), json!([false]));
    }
}

#[test]
fn appmanifest_itself_must_still_reject() {
    let bench = Bench::new();
    let mut index = bench.json("suite/index.json");
    index["cases"][1]["binding"] = false.into();
    bench.write("suite/index.json", index.to_string());
    bench.write("suite/bad/Manifest.xml", VALID);
    bench.test("exit 0", "").exits(0);
    bench
        .run("test --suite suite", &[])
        .exits(1)
        .says("FAIL bad");
}

#[test]
fn a_mutant_binds_as_its_rule_does() {
    let edition = Format::Alp.default_edition();
    for (id, binding) in [("input/too-deep", false), ("xml/nesting", true)] {
        let rule = appmanifest::rule(id).ok();
        let mutant = generate::mutant(edition, rule, &generate::entropy(1)).unwrap();
        assert_eq!(mutant.binding(), binding);

        let bench = Bench::new();
        let options = format!("--format alp --seed 1 --count 1 --mutate {id}");
        bench
            .run(&format!("generate {options} --out out"), &[])
            .exits(0);
        let written = &bench.json("out/index.json")["cases"][0];
        assert_eq!(written.get("binding").is_none(), binding);
        assert_eq!(suite::load(bench.path("out")).unwrap()[0].binding, binding);
        let words = format!("difftest {options} --out found --impl true");
        bench.run(&words, &[]).exits(binding.into());
    }
}

#[test]
fn rules_and_explain_say_where_a_rule_does_not_bind() {
    let bench = Bench::new();
    bench
        .run("explain input/too-deep", &[])
        .says("Not binding in any edition");
    bench
        .run("explain xml/nesting", &[])
        .never_says("Not binding");
    bench.write(
        "rules.json",
        bench.run("rules --format tizen --output json", &[]).stdout,
    );
    let rules = bench.json("rules.json");
    let mut rules = rules["rules"].as_array().unwrap().iter();
    let rule = rules
        .find(|it| it["id"] == "xml/undeclared-prefix")
        .unwrap();
    assert_eq!(rule["not_binding"], json!(["current"]));
}
