//! Parses the directive in one comment.

use crate::diagnostic::{Rule, nearest, quoted};
use crate::formats;

pub const PREFIX: &str = "appmanifest:";
const VERB: &str = "ignore";

/// The rules that a comment names: none for an ordinary comment. An error holds the text from the
/// mistake onwards, and a message.
pub fn rules(comment: &str) -> Result<Vec<&'static Rule>, (&str, String)> {
    let mut rules = Vec::new();
    let Some(directive) = comment.trim_start().strip_prefix(PREFIX) else {
        return Ok(rules);
    };
    let directive = directive.trim_start();
    let (verb, mut rest) = first_word(directive);
    if verb != VERB {
        let names_rule = is_like_rule(verb) || is_like_rule(first_word(rest).0);
        if !names_rule && nearest(verb, [VERB]).is_none() {
            return Ok(rules);
        }
        let message = format!("expected `{VERB}`, found {}", quoted(verb));
        return Err((directive, message));
    }
    // A rule must follow the verb and each comma. After a space, the reason may start instead.
    let mut needs_rule = true;
    loop {
        let (word, after) = first_word(rest);
        if !needs_rule && !is_like_rule(word) {
            return Ok(rules);
        }
        if word.is_empty() {
            let message = format!("expected a rule, as in `{PREFIX} {VERB} RULE, RULE REASON`");
            return Err((rest, message));
        }
        let rule = formats::rule(word).map_err(|error| (rest, error.to_string()))?;
        if !rules.contains(&rule) {
            rules.push(rule);
        }
        needs_rule = after.starts_with(',');
        rest = after.strip_prefix(',').unwrap_or(after).trim_start();
    }
}

/// The word at the start of `text`, and what follows it and its white space.
fn first_word(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| c.is_whitespace() || ",;:([".contains(c));
    let word = text[..end.unwrap_or(text.len())].trim_end_matches('.');
    (word, text[word.len()..].trim_start())
}

/// Tells a rule, even a misspelt one, from the first word of a reason, such as `and/or`.
fn is_like_rule(word: &str) -> bool {
    let Some((family, _)) = word.split_once('/') else {
        return false;
    };
    formats::rules().any(|it| it.family() == family)
        || nearest(word, formats::rules().map(Rule::id)).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ids(comment: &str) -> Vec<&str> {
        rules(comment).unwrap().iter().map(|it| it.id()).collect()
    }

    #[test]
    fn rules_are_separated_by_commas_or_spaces() {
        for separator in [",", ", ", " , ", " ", ",\r\n  "] {
            let comment = format!(" appmanifest: ignore input/empty{separator}input/binary ");
            assert_eq!(ids(&comment), ["input/empty", "input/binary"]);
        }
    }

    #[test]
    fn a_reason_may_follow() {
        for reason in [
            " it is meant",
            ": input/binary is not",
            " (why, not)",
            " - why",
            ". Why",
            " and/or more",
            " https://example.com/1",
        ] {
            let comment = format!("appmanifest:ignore input/empty{reason}");
            assert_eq!(ids(&comment), ["input/empty"]);
        }
    }

    #[test]
    fn other_comments_name_no_rule() {
        for comment in [
            "",
            "appmanifest:",
            "appmanifest: checked in CI",
            "see appmanifest: ignore input/empty",
        ] {
            assert!(ids(comment).is_empty());
        }
    }

    #[test]
    fn a_mistake_is_an_error_at_its_word() {
        for (before, rest, message) in [
            ("ignore ", "input/emty", "did you mean `input/empty`?"),
            ("ignore ", "too-deep", "did you mean `input/too-deep`?"),
            ("ignore input/empty ", "inptu/binary", "`input/binary`?"),
            ("ignore input/empty ", "input/unheard-of", "is no rule"),
            ("ignore input/empty, ", "why", "is no rule"),
            ("ignore ", "", "expected a rule"),
            ("ignore", "[input/empty]", "expected a rule"),
            ("", "ignroe it", "expected `ignore`"),
            ("", "disable input/empty", "expected `ignore`"),
            ("", "input/empty", "expected `ignore`"),
        ] {
            let comment = format!("appmanifest: {before}{rest}");
            let error = rules(&comment).unwrap_err();
            assert!(error.0 == rest && error.1.contains(message), "{error:?}");
        }
    }
}
