//! Polynomials over GF(2) as arrays of words: what the two binary kernels share.

use std::array::from_fn;

#[inline(always)]
pub fn xor<const W: usize>(a: [u64; W], b: [u64; W]) -> [u64; W] {
    from_fn(|index| a[index] ^ b[index])
}

/// Shifts toward higher powers by less than a word, dropping what overflows.
#[inline(always)]
pub fn shift_bits<const W: usize>(value: [u64; W], bits: u32) -> [u64; W] {
    let carry = |index: usize| if index == 0 { 0 } else { value[index - 1] >> 1 >> (63 - bits) };
    from_fn(|index| value[index] << bits | carry(index))
}

#[inline(always)]
fn shift<const W: usize>(mut value: [u64; W], mut bits: u32) -> [u64; W] {
    while bits >= 64 {
        value = from_fn(|index| if index == 0 { 0 } else { value[index - 1] });
        bits -= 64;
    }
    shift_bits(value, bits)
}

/// The degree plus one, and zero for zero.
#[inline(always)]
fn length<const W: usize>(value: &[u64; W]) -> u32 {
    let mut length = 0;
    for (index, word) in value.iter().enumerate() {
        if *word != 0 {
            length = 64 * (index as u32 + 1) - word.leading_zeros();
        }
    }
    length
}

/// A modulus of degree more than 64(W − 1) and at most 64W.
#[derive(Clone, Copy)]
pub struct Modulus<const W: usize> {
    /// The low W words, which lack the leading term when the degree is 64W.
    pub words: [u64; W],
    pub degree: u32,
}

impl<const W: usize> Modulus<W> {
    pub fn new(digits: &[u32]) -> Self {
        let mut words = [0; W];
        for (index, &digit) in digits.iter().enumerate().take(64 * W) {
            words[index / 64] |= u64::from(digit) << (index % 64);
        }
        Self { words, degree: digits.len() as u32 - 1 }
    }

    /// How many bits of its last word an element uses, from 1 to 64.
    #[inline(always)]
    pub fn top_bits(&self) -> u32 {
        self.degree - 64 * (W as u32 - 1)
    }

    #[inline(always)]
    pub fn top_mask(&self) -> u64 {
        u64::MAX >> (64 - self.top_bits())
    }

    /// x^degree, reduced.
    pub fn tail(&self) -> [u64; W] {
        let mut tail = self.words;
        tail[W - 1] &= self.top_mask();
        tail
    }

    /// The coefficient of x^(degree − 1).
    #[inline(always)]
    pub fn top_bit(&self, value: &[u64; W]) -> u64 {
        value[W - 1] >> (self.top_bits() - 1) & 1
    }

    #[inline(always)]
    pub fn times_x(&self, value: [u64; W]) -> [u64; W] {
        let overflow = self.top_bit(&value).wrapping_neg();
        xor(shift_bits(value, 1), from_fn(|index| self.words[index] & overflow))
    }

    /// value, value·x, value·x², …
    #[inline(always)]
    pub fn shifts(&self, value: [u64; W]) -> impl Iterator<Item = [u64; W]> {
        std::iter::successors(Some(value), |&last| Some(self.times_x(last)))
    }

    /// Euclid's algorithm, one quotient term at a time. Throughout, factor · value ≡ remainder.
    #[inline(always)]
    pub fn inverse(&self, value: [u64; W]) -> Option<[u64; W]> {
        let one: [u64; W] = from_fn(|index| u64::from(index == 0));
        let (mut short, mut short_factor, mut short_length) = (value, one, length(&value));
        let (mut long, mut long_factor, mut long_length) = (self.words, [0; W], self.degree + 1);
        while short_length > 1 {
            let gap = long_length - short_length;
            let rest = xor(long, shift(short, gap));
            let rest_factor = xor(long_factor, shift(short_factor, gap));
            let rest_length = length(&rest);
            // A mask, because a branch here would be mispredicted every other time.
            let swap = u64::from(rest_length < short_length).wrapping_neg();
            let exchange = |a: [u64; W], b: [u64; W]| {
                let difference: [u64; W] = from_fn(|index| (a[index] ^ b[index]) & swap);
                (xor(a, difference), xor(b, difference))
            };
            (long, short) = exchange(rest, short);
            (long_factor, short_factor) = exchange(rest_factor, short_factor);
            (long_length, short_length) =
                (rest_length.max(short_length), rest_length.min(short_length));
        }
        (short_length == 1).then_some(short_factor)
    }
}
