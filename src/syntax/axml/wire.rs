//! The wire format of protocol buffers.
//!
//! Generated types are not used: they would give no offsets, and would allocate before any limit
//! applies.

use super::Damage;
use super::rules::PROTOBUF;

/// The fields of one message, in the order of the file.
#[derive(Clone, Copy, Default)]
pub struct Message<'a> {
    bytes: &'a [u8],
    /// Where `bytes` starts in the file.
    pub offset: usize,
}

#[derive(Clone, Copy)]
pub enum Field<'a> {
    Number(u64),
    /// A string or a message.
    Bytes(Message<'a>),
}

impl<'a> Message<'a> {
    pub fn new(bytes: &'a [u8], offset: usize) -> Self {
        Self { bytes, offset }
    }

    pub fn bytes(self) -> &'a [u8] {
        self.bytes
    }

    pub fn text(self) -> Result<&'a str, Damage> {
        str::from_utf8(self.bytes)
            .map_err(|_| Damage::new(&PROTOBUF, self.offset, "a string is not UTF-8"))
    }

    /// The messages or strings in field `number`, up to any damage.
    pub fn all(self, number: u64) -> impl Iterator<Item = Message<'a>> {
        self.map_while(Result::ok)
            .filter_map(move |field| match field {
                (found, Field::Bytes(message)) if found == number => Some(message),
                _ => None,
            })
    }

    /// The number in field `number`, which is 0 if the field is left out.
    pub fn number(self, number: u64) -> u64 {
        let found = self.map_while(Result::ok).filter_map(|field| match field {
            (found, Field::Number(value)) if found == number => Some(value),
            _ => None,
        });
        found.last().unwrap_or(0)
    }

    fn split_off(&mut self, length: u64) -> Option<Self> {
        let (taken, rest) = self.bytes.split_at_checked(length.try_into().ok()?)?;
        let taken = Self::new(taken, self.offset);
        *self = Self::new(rest, self.offset + taken.bytes.len());
        Some(taken)
    }

    fn varint(&mut self) -> Option<u64> {
        let last = self.bytes.iter().take(10).position(|&byte| byte < 0x80)?;
        let digits = self.split_off(last as u64 + 1)?.bytes.iter().rev();
        Some(digits.fold(0, |number, byte| number << 7 | u64::from(byte & 0x7f)))
    }

    fn fixed(&mut self, length: u64) -> Option<u64> {
        let digits = self.split_off(length)?.bytes.iter().rev();
        Some(digits.fold(0, |number, &byte| number << 8 | u64::from(byte)))
    }

    fn field(&mut self) -> Result<(u64, Field<'a>), &'static str> {
        const CUT: &str = "a field runs past the end of its message";
        let key = self.varint().ok_or(CUT)?;
        let field = match key & 7 {
            _ if key >> 3 == 0 => return Err("a field has the number 0"),
            0 => self.varint().map(Field::Number),
            1 => self.fixed(8).map(Field::Number),
            2 => self
                .varint()
                .and_then(|length| self.split_off(length))
                .map(Field::Bytes),
            5 => self.fixed(4).map(Field::Number),
            _ => return Err("a field has an unknown wire type"),
        };
        Ok((key >> 3, field.ok_or(CUT)?))
    }

    /// Like `next` for a first field whose content may be cut short.
    pub fn start_of_first(mut self) -> Option<Self> {
        self.varint()?;
        let length = self.varint()?.min(self.bytes.len() as u64);
        self.split_off(length)
    }
}

impl<'a> Iterator for Message<'a> {
    /// The number of a field, and what it holds.
    type Item = Result<(u64, Field<'a>), Damage>;

    fn next(&mut self) -> Option<Self::Item> {
        self.bytes.first()?;
        let offset = self.offset;
        Some(self.field().map_err(|message| {
            self.bytes = &[];
            Damage::new(&PROTOBUF, offset, message)
        }))
    }
}

/// Builds a message.
#[derive(Default)]
pub struct Builder(pub Vec<u8>);

impl Builder {
    pub fn number(self, field: u64, number: u64) -> Self {
        self.varint(field << 3).varint(number)
    }

    pub fn float(mut self, field: u64, bits: u32) -> Self {
        self = self.varint(field << 3 | 5);
        self.0.extend(bits.to_le_bytes());
        self
    }

    pub fn bytes(mut self, field: u64, bytes: &[u8]) -> Self {
        self = self.varint(field << 3 | 2).varint(bytes.len() as u64);
        self.0.extend(bytes);
        self
    }

    pub fn message(self, field: u64, message: Self) -> Self {
        self.bytes(field, &message.0)
    }

    /// An empty string is left out, as its field's default.
    pub fn text(self, field: u64, text: &str) -> Self {
        match text {
            "" => self,
            _ => self.bytes(field, text.as_bytes()),
        }
    }

    fn varint(mut self, mut number: u64) -> Self {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
        self
    }
}
