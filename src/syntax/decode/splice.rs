//! Makes edits of the text in the bytes that it was decoded from.

use super::{Encoding, Units};
use crate::diagnostic::TextEdit;

/// `bytes` with `edits` made, and every other byte kept. `text` is what they decode to in the
/// encoding called `name`, and the edits are in order.
///
/// In an encoding that has shift states, the result may decode to something else than was meant.
pub fn splice(bytes: &[u8], name: &str, text: &str, edits: &[TextEdit]) -> Option<Vec<u8>> {
    let (units, body) = Units::detect(bytes);
    let encoding = match units {
        Units::Bytes => Encoding::for_label(name)?,
        _ => units.encoding(),
    };
    if encoding.decode(body).1.is_some() {
        return None;
    }
    let mut spliced = bytes[..bytes.len() - body.len()].to_vec();
    let mut offsets = Offsets::new(encoding, body, text);
    let mut done = 0;
    for edit in edits {
        spliced.extend(&body[done..offsets.advance(edit.start)?]);
        spliced.extend(encoding.encode(edit.text.clone()));
        done = offsets.advance(edit.end)?;
    }
    spliced.extend(&body[done..]);
    Some(spliced)
}

/// Goes through the text and the bytes side by side.
struct Offsets<'a> {
    encoding: Encoding,
    body: &'a [u8],
    text: &'a str,
    in_body: usize,
    in_text: usize,
    /// For a legacy encoding, in which a character may have several spellings.
    decoder: Option<encoding_rs::Decoder>,
}

impl<'a> Offsets<'a> {
    fn new(encoding: Encoding, body: &'a [u8], text: &'a str) -> Self {
        let decoder = match encoding {
            Encoding::Legacy(_, legacy) => Some(legacy.new_decoder_without_bom_handling()),
            _ => None,
        };
        Self {
            encoding,
            body,
            text,
            in_body: 0,
            in_text: 0,
            decoder,
        }
    }

    /// The offset in the bytes of `offset` in the text.
    fn advance(&mut self, offset: usize) -> Option<usize> {
        let Some(decoder) = &mut self.decoder else {
            let passed = self.text.get(self.in_text..offset)?;
            self.in_body += self.encoding.encode(passed.to_owned()).len();
            self.in_text = offset;
            return Some(self.in_body);
        };
        while self.in_text < offset {
            let byte = self.body.get(self.in_body..=self.in_body)?;
            let (_, _, written) =
                decoder.decode_to_utf8_without_replacement(byte, &mut [0; 16], false);
            self.in_body += 1;
            self.in_text += written;
        }
        (self.in_text == offset).then_some(self.in_body)
    }
}
