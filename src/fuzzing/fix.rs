//! Fixing ends, adds no error, keeps the bytes outside its edits, and changes nothing the second
//! time.

use crate::check::{Decoded, Options, Report, check, fix};
use crate::diagnostic::{Level, Rule, TextEdit};
use crate::formats::Edition;
use crate::syntax::decode::{Encoding, Units};

/// Reads `data` in the format that it shows, or else in one edition.
pub fn holds(data: &[u8]) {
    if holds_with(data, &Options::new()).is_none() {
        let editions = Vec::from_iter(Edition::all().filter(|it| !it.is_compiled()));
        holds_with(
            data,
            &Options::new().edition(editions[data.len() % editions.len()]),
        );
    }
}

/// Returns how many findings were fixed, or `None` for a file that is not fixed.
fn holds_with(data: &[u8], options: &Options) -> Option<usize> {
    let fixed = fix(data, options).ok()?;
    if fixed.rules.is_empty() {
        assert!(fixed.bytes == data, "changed, though nothing was fixed");
        return Some(0);
    }
    let before = check(data, options).expect("the file has a format");
    assert!(has_edits(&before), "`check` shows no fix, but there is one");
    let after = check(&fixed.bytes, options).expect("the fixed file has a format");
    assert!(!has_edits(&after), "fixing has not ended");
    assert!(
        after.diagnostics == fixed.report.diagnostics,
        "the report is another file's"
    );

    let again = fix(&fixed.bytes, options).expect("a fixed file can be fixed");
    assert!(
        again.bytes == fixed.bytes,
        "the second time changes the file"
    );

    if is_wholly_read(&before) && before.omitted == 0 {
        for rule in after.diagnostics.iter().map(|it| it.rule) {
            assert!(
                errors(&after, rule) <= errors(&before, rule),
                "adds {}",
                rule.id()
            );
        }
    }
    keeps_other_bytes(data, &fixed.bytes, &fixed.edits, options);
    Some(fixed.rules.len())
}

fn has_edits(report: &Report) -> bool {
    report.diagnostics.iter().any(|it| !it.edits.is_empty())
}

fn is_wholly_read(report: &Report) -> bool {
    !report.diagnostics.iter().any(|it| it.rule.is_on_syntax())
}

fn errors(report: &Report, rule: &Rule) -> usize {
    let all = report.diagnostics.iter();
    all.filter(|it| it.rule == rule && it.level == Level::Error)
        .count()
}

/// Makes the edits in the text, and encodes all of that anew.
fn keeps_other_bytes(old: &[u8], new: &[u8], rounds: &[Vec<TextEdit>], options: &Options) {
    let [before, after] = [old, new].map(|it| Decoded::alone(it, options).source);
    let mut text = before.text.to_string();
    for edit in rounds.iter().flat_map(|edits| edits.iter().rev()) {
        text.replace_range(edit.start..edit.end, &edit.text);
    }
    assert!(text == after.text, "the text differs outside the edits");

    let (units, body) = Units::detect(old);
    let encoding = match units {
        Units::Bytes => Encoding::for_label(before.encoding).expect("it was read"),
        _ => units.encoding(),
    };
    // A legacy encoding may have two spellings of a character, and only one is written.
    if encoding.encode(before.text.into_owned()) == body {
        let mark = &old[..old.len() - body.len()];
        assert!(
            [mark, &encoding.encode(text)].concat() == new,
            "the bytes differ outside the edits"
        );
    }
}

#[cfg(test)]
mod tests;
