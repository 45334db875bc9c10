//! Reads at any offset of compressed data, in a fixed amount of memory.

use std::io::{self, BufReader, ErrorKind, Read};

use flate2::bufread::{DeflateDecoder, MultiGzDecoder};

use super::limits::{MAX_RATIO, RATIO_FREE_BYTES};
use super::source::{Reader, Source};

/// The last two blocks are kept. To go further back, the data is inflated again from its start.
const BLOCK_BYTES: u64 = 1024 * 1024;
const INPUT_BYTES: u64 = 64 * 1024;

#[derive(Clone, Copy)]
pub enum Compression {
    Deflate,
    Gzip,
}

pub struct Stream<'a> {
    compressed: Source<'a>,
    compression: Compression,
    decoder: Decoder<'a>,
    /// The block before the last one, and the last one.
    blocks: [Vec<u8>; 2],
    /// The offset just after the last block.
    end: u64,
    /// Set once the data has ended or failed. An error is only given to a read that gets that far.
    stop: Option<io::Result<()>>,
}

enum Decoder<'a> {
    Deflate(Box<DeflateDecoder<BufReader<Reader<'a>>>>),
    Gzip(Box<MultiGzDecoder<BufReader<Reader<'a>>>>),
}

pub fn buffered(source: Source<'_>) -> BufReader<Reader<'_>> {
    BufReader::with_capacity(source.len().clamp(1, INPUT_BYTES) as usize, source.reader())
}

impl<'a> Stream<'a> {
    pub fn new(compressed: Source<'a>, compression: Compression) -> Self {
        let input = buffered(compressed.clone());
        Self {
            compressed,
            compression,
            decoder: match compression {
                Compression::Deflate => Decoder::Deflate(Box::new(DeflateDecoder::new(input))),
                Compression::Gzip => Decoder::Gzip(Box::new(MultiGzDecoder::new(input))),
            },
            blocks: Default::default(),
            end: 0,
            stop: None,
        }
    }

    pub fn read_at(&mut self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        let kept = self.blocks.iter().map(|it| it.len() as u64).sum::<u64>();
        if offset < self.end - kept {
            *self = Self::new(self.compressed.clone(), self.compression);
        }
        while offset >= self.end {
            match &self.stop {
                None => self.advance(),
                Some(Ok(())) => return Ok(0),
                Some(Err(error)) => return Err(copy(error)),
            }
        }
        let ([earlier, last], back) = (&self.blocks, (self.end - offset) as usize);
        match back.checked_sub(last.len()) {
            None | Some(0) => (&last[last.len() - back..]).read(buffer),
            Some(back) => (&earlier[earlier.len() - back..]).read(buffer),
        }
    }

    fn advance(&mut self) {
        self.blocks.swap(0, 1);
        let block = &mut self.blocks[1];
        block.clear();
        let read = match &mut self.decoder {
            Decoder::Deflate(decoder) => decoder.take(BLOCK_BYTES).read_to_end(block),
            Decoder::Gzip(decoder) => decoder.take(BLOCK_BYTES).read_to_end(block),
        };
        self.end += block.len() as u64;
        if read.is_err() || (block.len() as u64) < BLOCK_BYTES {
            self.stop = Some(read.map(drop));
        } else if self.grows_too_much() {
            let message = format!("the package inflates to over {MAX_RATIO} times its size");
            self.stop = Some(Err(io::Error::new(ErrorKind::FileTooLarge, message)));
        }
    }

    /// Guards against a gzip bomb. A zip lists the size of an entry beforehand, but gzip does not.
    fn grows_too_much(&self) -> bool {
        let Decoder::Gzip(decoder) = &self.decoder else {
            return false;
        };
        self.end > RATIO_FREE_BYTES && self.end / MAX_RATIO > decoder.get_ref().get_ref().position
    }
}

fn copy(error: &io::Error) -> io::Error {
    match error.raw_os_error() {
        Some(code) => io::Error::from_raw_os_error(code),
        None => io::Error::new(error.kind(), error.to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_offset_can_be_read_in_any_order() {
        let block = BLOCK_BYTES as usize;
        let plain = Vec::from_iter((0..3 * block + 9).map(|at| (at / 4099) as u8));
        let compressed = miniz_oxide::deflate::compress_to_vec(&plain, 1);
        let source = Source::of_bytes(compressed).inflated(Compression::Deflate, u64::MAX);
        for at in [3 * block, 3 * block - 5, 0, 2 * block - 1, block, 7] {
            let expected = &plain[at..plain.len().min(at + 5000)];
            assert!(
                source.bytes_at(at as u64, 5000).unwrap() == expected,
                "{at}"
            );
        }
    }
}
