//! A GF(2)-linear map as one table of 16 images for each four bits of the argument.
//!
//! Applying it is nothing but loads and exclusive ors of `P` pairs of words. In wasm, a pair is one
//! SIMD128 register.

use super::LinearMap;
use super::bits::{unroll, unrolled};
use crate::field::Element;
use pair::Pair;
use std::cell::RefCell;

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod pair {
    use std::arch::wasm32::u64x2_extract_lane;
    pub use std::arch::wasm32::{u64x2 as join, v128 as Pair, v128_xor as xor};

    #[inline(always)]
    pub fn split(pair: Pair) -> [u64; 2] {
        [u64x2_extract_lane::<0>(pair), u64x2_extract_lane::<1>(pair)]
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod pair {
    pub type Pair = [u64; 2];

    pub use super::super::bits::xor;

    pub fn join(low: u64, high: u64) -> Pair {
        [low, high]
    }

    pub fn split(pair: Pair) -> [u64; 2] {
        pair
    }
}

#[inline(always)]
fn pairs<const P: usize>(words: &[u64]) -> [Pair; P] {
    let high = |index: usize| if 2 * index + 1 < words.len() { words[2 * index + 1] } else { 0 };
    unrolled![pair::join(0, 0); P; |index| pair::join(words[2 * index], high(index))]
}

#[inline(always)]
fn xor<const P: usize>(a: [Pair; P], b: &[Pair; P]) -> [Pair; P] {
    unrolled![pair::join(0, 0); P; |index| pair::xor(a[index], b[index])]
}

pub struct NibbleMap<const P: usize> {
    /// For each byte of the argument, the tables of its two halves.
    tables: Vec<Pair>,
}

impl<const P: usize> NibbleMap<P> {
    /// The map on `bits` bits whose images of 1, x, x², … come from `next_image` in turn.
    pub fn new<const W: usize>(bits: usize, next_image: impl FnMut() -> [u64; W]) -> Self {
        Self::in_buffer(Vec::new(), bits, next_image)
    }

    /// Lends a short-lived map, built in a buffer that is allocated once for each thread.
    pub fn with<const W: usize>(
        bits: usize,
        next_image: impl FnMut() -> [u64; W],
        action: impl FnOnce(&Self),
    ) {
        let map = Self::in_buffer(BUFFER.take(), bits, next_image);
        action(&map);
        BUFFER.set(map.tables);
    }

    #[inline(always)]
    fn in_buffer<const W: usize>(
        mut tables: Vec<Pair>,
        bits: usize,
        mut next_image: impl FnMut() -> [u64; W],
    ) -> Self {
        tables.resize(bits.div_ceil(8) * 32 * P, pair::join(0, 0));
        for table in tables.as_chunks_mut::<P>().0.as_chunks_mut::<16>().0 {
            table[0] = pairs(&[0; W]);
            let mut filled = 1;
            while filled < 16 {
                let image = pairs(&next_image());
                for lower in 0..filled {
                    table[(filled + lower) & 15] = xor(image, &table[lower & 15]);
                }
                filled *= 2;
            }
        }
        Self { tables }
    }

    /// target = (target if `adds`) + the image of source, entry by entry.
    #[inline(never)]
    pub fn map_row(&self, target: &mut [Element], source: &[Element], adds: bool) {
        let tables = self.tables.as_chunks::<P>().0.as_chunks::<32>().0;
        for entry in 0..target.len().min(source.len()) {
            let (words, argument) = (&mut target[entry].0, &source[entry].0);
            let mut sum: [Pair; P] = pairs(if adds { words } else { &Element::ZERO.0 });
            let (mut byte, mut bits) = (0, 0);
            for table in tables {
                bits = if byte % 8 == 0 { argument[byte / 8 % 8] } else { bits >> 8 };
                sum = xor(
                    xor(sum, &table[(bits & 15) as usize]),
                    &table[16 + (bits >> 4 & 15) as usize],
                );
                byte += 1;
            }
            let halves = words.as_chunks_mut::<2>().0;
            unroll!(index < P, halves[index] = pair::split(sum[index]));
        }
    }
}

thread_local!(static BUFFER: RefCell<Vec<Pair>> = const { RefCell::new(Vec::new()) });

impl<const P: usize> LinearMap for NibbleMap<P> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        self.map_row(target, source, false);
    }
}
