//! Polynomials over GF(2) as arrays of words: what the two binary kernels share.

use crate::field::Element;
use std::array::from_fn;

#[inline(always)]
pub fn low<const W: usize>(element: &Element) -> [u64; W] {
    from_fn(|index| element.0[index])
}

#[inline(always)]
pub fn xor<const W: usize>(a: [u64; W], b: [u64; W]) -> [u64; W] {
    from_fn(|index| a[index] ^ b[index])
}

#[inline(always)]
fn masked<const W: usize>(value: [u64; W], mask: u64) -> [u64; W] {
    from_fn(|index| value[index] & mask)
}

/// Shifts toward higher powers by less than a word, dropping what overflows.
#[inline(always)]
pub fn shift_up<const W: usize>(value: [u64; W], bits: u32) -> [u64; W] {
    let below = |index: usize| if index > 0 { value[index - 1] } else { 0 };
    from_fn(|index| value[index] << bits | below(index) >> 1 >> (63 - bits))
}

#[inline(always)]
fn shift_down<const W: usize>(value: [u64; W], bits: u32) -> [u64; W] {
    let above = |index: usize| if index + 1 < W { value[index + 1] } else { 0 };
    from_fn(|index| value[index] >> bits | above(index) << 1 << (63 - bits))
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
        xor(shift_up(value, 1), masked(self.words, overflow))
    }

    /// The steps of [`euclid`](super::euclid), with everything shifted to the top of the words.
    /// A step that finds no leading term only shifts, so a run of them is taken with the next.
    #[inline(always)]
    pub fn inverse(&self, element: &Element) -> Option<Element> {
        let spare = 64 - self.top_bits();
        let (mut f, mut g) = (shift_up(self.words, spare), shift_up(low::<W>(element), spare));
        let (mut u, mut v) = ([0; W], from_fn(|index| u64::from(index == W - 1) << 63));
        let (mut steps_left, mut gap) = (2 * self.degree - 1, 1_i64);
        // Hidden from the compiler, which would turn the mask below into slower selections.
        let sign = std::hint::black_box(63);
        while steps_left > 0 {
            let (zeros, most) = (g[W - 1].leading_zeros(), steps_left.min(63));
            if zeros >= most {
                (g, u) = (shift_up(g, most), shift_down(u, most));
                (steps_left, gap) = (steps_left - most, gap + i64::from(most));
                continue;
            }
            (g, u) = (shift_up(g, zeros + 1), shift_down(u, zeros + 1));
            (steps_left, gap) = (steps_left - zeros - 1, gap + i64::from(zeros));
            (g, v) = (xor(g, f), xor(v, u));
            // A mask, because a branch here would be mispredicted every other time.
            let exchange = -gap >> sign;
            (f, u) = (xor(f, masked(g, exchange as u64)), xor(u, masked(v, exchange as u64)));
            gap = 1 + (gap ^ exchange) - exchange;
        }
        (gap == 0).then(|| Element::from_words(&shift_down(u, spare)))
    }
}
