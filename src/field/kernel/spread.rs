//! Digits spread into integer lanes, with lazy reduction.
//!
//! The lanes are the narrowest that hold a whole sum of products. Inner loops are then plain
//! multiply-adds on blocks of `N` lanes.

use super::block::{Block, Lane};
use crate::field::Element;
use crate::field::packing::Packing;
use std::array::from_fn;

/// Blocks of 32 bytes that hold the digits of any field within the limits.
pub const MAX_BLOCKS: usize = 14;

/// A polynomial between two blocks of zeros, so that reading it out of step shifts it.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Spread<L, const N: usize>([[L; N]; MAX_BLOCKS + 2]);

impl<L: Lane, const N: usize> Spread<L, N> {
    #[inline(always)]
    pub fn zero() -> Self {
        Self([[L::default(); N]; MAX_BLOCKS + 2])
    }

    #[inline(always)]
    pub fn digits(&self) -> &[L] {
        self.0[1..].as_flattened()
    }

    #[inline(always)]
    pub fn digits_mut(&mut self) -> &mut [L] {
        self.0[1..].as_flattened_mut()
    }

    #[inline(always)]
    pub fn block(&self, index: usize) -> Block {
        Block::of(self.0[index + 1])
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, block: Block) {
        self.0[index + 1] = block.lanes();
    }

    /// A block of the product with x^shift, which must reach no further than the zeros.
    #[inline(always)]
    pub fn shifted(&self, block: usize, shift: isize) -> Block {
        let window = &self.0.as_flattened()[((block + 1) * N).wrapping_add_signed(-shift)..][..N];
        Block::of::<L, N>(window.as_chunks().0[0])
    }
}

/// The way into lanes and out again, for one field.
#[derive(Clone, Copy)]
pub struct Spreading<L, const N: usize> {
    pub packing: Packing,
    pub blocks: usize,
    prime: L,
    reciprocal: L,
}

impl<L: Lane, const N: usize> Spreading<L, N> {
    pub fn new(packing: Packing) -> Self {
        let (prime, reciprocal) = (L::of(packing.prime.into()), L::reciprocal(packing.prime));
        Self { packing, blocks: packing.digits.div_ceil(N), prime, reciprocal }
    }

    #[inline(always)]
    pub fn residues(&self, block: Block) -> Block {
        block.residues::<L, N>(self.prime, self.reciprocal)
    }

    #[inline(never)]
    pub fn spread(&self, element: &Element) -> Spread<L, N> {
        let mut spread = Spread::zero();
        let digits = spread.digits_mut().as_chunks_mut().0;
        self.spread_group([element], digits);
        spread
    }

    /// Writes the digits of `G` elements side by side.
    #[inline(always)]
    pub fn spread_group<D: Lane, const G: usize>(
        &self,
        group: [&Element; G],
        digits: &mut [[D; G]],
    ) {
        let Packing { bits, per_word, .. } = self.packing;
        let mask = self.packing.digit_mask();
        for (index, digits) in digits[..self.packing.digits].chunks_mut(per_word).enumerate() {
            let mut words: [u64; G] = from_fn(|member| group[member].0[index]);
            for digits in digits {
                *digits = from_fn(|member| D::of(words[member] & mask));
                words = from_fn(|member| words[member] >> bits);
            }
        }
    }

    /// Packs the reduced digits of `G` elements, and gives them to `take` a word at a time.
    #[inline(always)]
    pub fn pack_group<const G: usize>(
        &self,
        digits: [&[L]; G],
        mut take: impl FnMut(usize, [u64; G]),
    ) {
        let Packing { bits, per_word, digits: count, .. } = self.packing;
        let digits: [&[L]; G] = from_fn(|member| &digits[member][..count]);
        for index in 0..self.packing.words {
            let mut words = [0; G];
            for place in (index * per_word..count.min((index + 1) * per_word)).rev() {
                words = from_fn(|member| words[member] << bits | digits[member][place].into());
            }
            take(index, words);
        }
    }

    #[inline(never)]
    pub fn pack(&self, spread: &Spread<L, N>) -> Element {
        let mut element = Element::ZERO;
        self.pack_group([spread.digits()], |index, [word]| element.0[index] = word);
        element
    }
}

/// Runs `work`, compiled for AVX2 where the processor has it. Only inlined code gains.
#[inline(always)]
pub fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi2") {
        #[target_feature(enable = "avx2,bmi2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: the instructions were just detected.
        return unsafe { with_avx2(work) };
    }
    work()
}
