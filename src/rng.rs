//! The source of every choice that generation makes.

/// Turns bytes into choices, the same way on every machine.
///
/// Once the bytes run out, every choice is the first or smallest one, so generation always ends.
pub struct Rng<'a>(&'a [u8]);

impl<'a> Rng<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// How many bytes no choice has used yet.
    pub fn unused(&self) -> usize {
        self.0.len()
    }

    /// A number from `low` to `high`, both included.
    ///
    /// It takes as many bytes as the range needs, the most significant first. Stored seeds and fuzz
    /// inputs depend on that.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        let span = high.max(low).abs_diff(low);
        let needed = (u64::BITS - span.leading_zeros()).div_ceil(8) as usize;
        let (used, rest) = self.0.split_at(needed.min(self.0.len()));
        self.0 = rest;
        let drawn = used.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte));
        low.wrapping_add_unsigned(span.checked_add(1).map_or(drawn, |count| drawn % count))
    }

    /// A number from 0 up to, but not including, `bound`; 0 when `bound` is 0.
    pub fn below(&mut self, bound: usize) -> usize {
        self.between(0, bound as i64 - 1) as usize
    }

    /// True once in `n` times, and never once the bytes have run out.
    pub fn one_in(&mut self, n: usize) -> bool {
        self.below(n) + 1 == n
    }

    /// One of a fixed, non-empty set of options.
    pub fn pick<T: Copy, const N: usize>(&mut self, options: [T; N]) -> T {
        const { assert!(N > 0) };
        options[self.below(N)]
    }

    /// One of `options`, if there is any.
    pub fn choose<'o, T>(&mut self, options: &'o [T]) -> Option<&'o T> {
        options.get(self.below(options.len()))
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for index in 0..items.len() {
            let other = index + self.below(items.len() - index);
            items.swap(index, other);
        }
    }
}

/// `length` bytes that depend on `seed` alone.
///
/// This is SplitMix64, spelt out because stored seeds must outlive any upgrade of a dependency.
pub fn seeded_bytes(seed: u64, length: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(length + 8);
    let mut state = mix(seed);
    while bytes.len() < length {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        bytes.extend(mix(state).to_le_bytes());
    }
    bytes.truncate(length);
    bytes
}

fn mix(mut bits: u64) -> u64 {
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn seed_zero_gives_the_published_splitmix64_sequence() {
        assert_eq!(seeded_bytes(0, 8), 0xe220_a839_7b1d_cdaf_u64.to_le_bytes());
    }

    /// The numbers are those of the first release, which drew them with `arbitrary` 1.5.0.
    #[test]
    fn the_same_bytes_give_the_same_choices_for_good() {
        let bytes = Vec::from_iter((1..=20).map(|it: u8| it.wrapping_mul(73)));
        let mut rng = Rng::new(&bytes);
        for (low, high, expected) in [
            (0, 9, 3),
            (5, 5, 5),
            (7, 3, 7),
            (0, 255, 146),
            (0, 256, 74),
            (-70_000, 70_000, -19780),
            (i64::MIN, i64::MAX, -3994171548818342329),
            (0, i64::MAX, 622118202292),
            (3, 9, 3),
        ] {
            assert_eq!(rng.between(low, high), expected, "{low}..={high}");
        }
    }

    #[test]
    fn without_bytes_every_choice_is_the_first() {
        let mut rng = Rng::new(&[]);
        assert_eq!(rng.between(-3, 9), -3);
        assert_eq!(rng.pick(["a", "b"]), "a");
        assert_eq!(rng.choose::<u8>(&[]), None);
        assert!(!rng.one_in(2));
    }
}
