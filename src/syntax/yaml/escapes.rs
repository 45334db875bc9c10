//! Backslash escapes between double quotes.

use super::text::{char_at, is_white};
use super::{Reading, Refusal, rules};
use crate::diagnostic::{Message, Span, quoted};

/// Checks the escapes of the scalar whose opening `"` is at `start`.
pub fn check(text: &str, start: usize) -> Reading<()> {
    let mut offset = start + 1;
    while let Some(distance) = text[offset..].find(['"', '\\']) {
        offset += distance;
        if text[offset..].starts_with('"') {
            break;
        }
        offset = skip_escape(text, offset)?;
    }
    Ok(())
}

/// The end of the escape whose backslash is at `start`.
fn skip_escape(text: &str, start: usize) -> Reading<usize> {
    let refuse = |end: usize, problem: &str, help: &str| {
        let message = Message::new(format!("{} {problem}", quoted(&text[start..end]))).help(help);
        Err(Refusal::new(&rules::ESCAPE, Span::new(start, end), message))
    };
    let for_backslash = "for a backslash, write `\\\\`, or put the text between single quotes";

    let letter = char_at(text, start + 1).range();
    let wanted = match &text[letter.clone()] {
        "x" => 2,
        "u" => 4,
        "U" => 8,
        known if known.contains(|c| is_white(c) || "0abtnvfre\"/\\N_LP".contains(c)) => {
            return Ok(letter.end);
        }
        _ => return refuse(letter.end, "is not an escape", for_backslash),
    };
    let digits = text[letter.end..].bytes().take(wanted);
    let end = letter.end + digits.take_while(u8::is_ascii_hexdigit).count();
    if end - letter.end < wanted {
        let problem = format!("is not an escape: it needs {wanted} hexadecimal digits");
        return refuse(end, &problem, for_backslash);
    }
    let code = u32::from_str_radix(&text[letter.end..end], 16).ok();
    if code.and_then(char::from_u32).is_none() {
        let help = "write the character itself, or one escape for it, such as `\\U0001F600`";
        return refuse(end, "does not name a character", help);
    }
    Ok(end)
}
