//! Polynomials over GF(2) as arrays of words: what the two binary kernels share.

use crate::field::Element;

/// Runs a statement for each index below a constant of at most eight. The wasm is optimised for
/// size, so the compiler unrolls nothing by itself, and arrays of words must stay in registers.
macro_rules! unroll {
    ($index:ident < $length:expr, $statement:expr) => {
        $crate::field::kernel::bits::unroll!($index < $length, $statement, 0 1 2 3 4 5 6 7)
    };
    ($index:ident < $length:expr, $statement:expr, $($each:literal)+) => {$(
        let $index: usize = $each;
        if $index < $length {
            $statement;
        }
    )+};
}

/// Builds an array in the same way.
macro_rules! unrolled {
    ($zero:expr; $length:expr; |$index:ident| $entry:expr) => {{
        let mut array = [$zero; $length];
        $crate::field::kernel::bits::unroll!($index < $length, array[$index] = $entry);
        array
    }};
}
pub(super) use {unroll, unrolled};

#[inline(always)]
pub fn low<const W: usize>(element: &Element) -> [u64; W] {
    unrolled![0; W; |index| element.0[index]]
}

#[inline(always)]
pub fn xor<const W: usize>(a: [u64; W], b: [u64; W]) -> [u64; W] {
    unrolled![0; W; |index| a[index] ^ b[index]]
}

#[inline(always)]
fn masked<const W: usize>(value: [u64; W], mask: u64) -> [u64; W] {
    unrolled![0; W; |index| value[index] & mask]
}

/// The word below `index`, or zero.
#[inline(always)]
fn below<const W: usize>(value: &[u64; W], index: usize) -> u64 {
    if index == 0 { 0 } else { value[index - 1] }
}

/// Shifts toward higher powers by less than a word, dropping what overflows.
#[inline(always)]
pub fn shift_bits<const W: usize>(value: [u64; W], bits: u32) -> [u64; W] {
    unrolled![0; W; |index| value[index] << bits | below(&value, index) >> 1 >> (63 - bits)]
}

#[inline(always)]
fn shift<const W: usize>(mut value: [u64; W], mut bits: u32) -> [u64; W] {
    while bits >= 64 {
        value = unrolled![0; W; |index| below(&value, index)];
        bits -= 64;
    }
    shift_bits(value, bits)
}

/// The degree plus one, and zero for zero.
#[inline(always)]
fn length<const W: usize>(value: &[u64; W]) -> u32 {
    let mut top = W - 1;
    while top > 0 && value[top] == 0 {
        top -= 1;
    }
    64 * (top as u32 + 1) - value[top].leading_zeros()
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
        xor(shift_bits(value, 1), masked(self.words, overflow))
    }

    /// Euclid's algorithm, one quotient term at a time. Throughout, factor · value ≡ remainder.
    #[inline(always)]
    pub fn inverse(&self, value: [u64; W]) -> Option<[u64; W]> {
        let one = low(&Element::ONE);
        let (mut short, mut short_factor, mut short_length) = (value, one, length(&value));
        let (mut long, mut long_factor, mut long_length) = (self.words, [0; W], self.degree + 1);
        while short_length > 1 {
            let gap = long_length - short_length;
            let rest = xor(long, shift(short, gap));
            let rest_factor = xor(long_factor, shift(short_factor, gap));
            let rest_length = length(&rest);
            // A mask, because a branch here would be mispredicted every other time.
            let swap = u64::from(rest_length < short_length).wrapping_neg();
            let (change, factor_change) =
                (masked(xor(rest, short), swap), masked(xor(rest_factor, short_factor), swap));
            (long, short) = (xor(rest, change), xor(short, change));
            (long_factor, short_factor) =
                (xor(rest_factor, factor_change), xor(short_factor, factor_change));
            (long_length, short_length) =
                (rest_length.max(short_length), rest_length.min(short_length));
        }
        (short_length == 1).then_some(short_factor)
    }
}
