//! What `fix` makes of manifests. The texts are written from the vendors' rules.
//!
//! In a text, `⟦wrong→right⟧` stands for one thing before the fix and another after it.

mod alp;
mod android;
mod encodings;
mod guard;
mod qt_appman;
mod tizen;
mod windows_phone;
mod xml;

use std::collections::BTreeSet;

use appmanifest::{Edition, Format, Options, check, fix};

/// A manifest that a test puts a part in: at its `{}`, or else in the place of the part as it is
/// after the fix.
#[derive(Clone, Copy)]
struct Frame {
    format: &'static str,
    edition: &'static str,
    text: &'static str,
}

/// The rule that is fixed, the frame, and its part.
type Example = (&'static str, Frame, &'static str);

impl Frame {
    /// The part is the whole file.
    const fn whole(self) -> Self {
        Self { text: "{}", ..self }
    }

    const fn edition(self, edition: &'static str) -> Self {
        Self { edition, ..self }
    }

    fn options(self) -> Options {
        let format = Format::ALL
            .iter()
            .find(|it| it.name() == self.format)
            .unwrap();
        let edition: Option<Edition> = format.editions().find(|it| it.name() == self.edition);
        Options::new().edition(edition.unwrap())
    }

    /// The text before and after the fix.
    fn texts(self, part: &str) -> [String; 2] {
        if self.text.contains("{}") {
            return sides(&self.text.replace("{}", part));
        }
        let [wrong, right] = sides(part);
        [self.text.replacen(&right, &wrong, 1), self.text.to_owned()]
    }

    /// Holds the fixed text against the expected one, and gives the rules that were fixed.
    #[track_caller]
    fn fixes(self, part: &str) -> Vec<&'static str> {
        let [before, after] = self.texts(part);
        let fixed = fix(before.as_bytes(), &self.options()).unwrap();
        let text = String::from_utf8(fixed.bytes).unwrap();
        assert!(
            text == after,
            "expected:\n{after}\nfound:\n{text}\n{:#?}",
            fixed.report.diagnostics
        );
        fixed.rules.iter().map(|it| it.id()).collect()
    }

    /// The manifest breaks `rule`, and stays as it is.
    #[track_caller]
    fn leaves(self, rule: &str, part: &str) {
        assert_eq!(self.fixes(part), [""; 0]);
        let report = check(self.texts(part)[0].as_bytes(), &self.options()).unwrap();
        let found = &report.diagnostics;
        assert!(
            found.iter().any(|it| it.rule.id() == rule),
            "{part}: {found:#?}"
        );
        assert!(found.iter().all(|it| it.edits.is_empty()), "{part}");
    }
}

fn sides(text: &str) -> [String; 2] {
    let mut sides = [String::new(), String::new()];
    for piece in text.split(['⟦', '⟧']) {
        let (wrong, right) = piece.split_once('→').unwrap_or((piece, piece));
        sides[0] += wrong;
        sides[1] += right;
    }
    sides
}

fn examples() -> Vec<Example> {
    let all = [
        alp::EXAMPLES,
        android::EXAMPLES,
        qt_appman::EXAMPLES,
        tizen::EXAMPLES,
        windows_phone::EXAMPLES,
        xml::EXAMPLES,
    ];
    all.concat()
}

#[test]
fn each_example_is_fixed_with_any_line_ends() {
    let mut failures = Vec::new();
    for (rule, frame, part) in examples() {
        for line_end in ["\n", "\r\n"] {
            let [before, after] = frame.texts(part).map(|it| it.replace('\n', line_end));
            let fixed = fix(before.as_bytes(), &frame.options()).unwrap();
            let text = String::from_utf8(fixed.bytes).unwrap();
            let rules = Vec::from_iter(fixed.rules.iter().map(|it| it.id()));
            let left = Vec::from_iter(
                fixed
                    .report
                    .diagnostics
                    .iter()
                    .map(|it| (it.rule.id(), &it.message)),
            );
            // The key of `qt-appman/background-mode` is deprecated whatever its value.
            let is_clean = left.iter().all(|it| it.0 == "qt-appman/deprecated-key");
            if text != after || !rules.contains(&rule) || !is_clean {
                failures.push(format!(
                    "{rule}: {part}\nfixed {rules:?}, left {left:?}\n{text}"
                ));
                break;
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn the_rules_with_a_fix_are_those_with_an_example() {
    let fixable = appmanifest::rules().filter(|it| it.fix().is_some());
    let fixable = BTreeSet::from_iter(fixable.map(|it| it.id()));
    let shown = BTreeSet::from_iter(examples().into_iter().map(|it| it.0));
    assert_eq!(
        Vec::from_iter(fixable.symmetric_difference(&shown).copied()),
        [""; 0]
    );
}
