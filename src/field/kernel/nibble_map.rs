//! A GF(2)-linear map as one table of 16 images for each four bits of the argument.
//!
//! Applying it is nothing but loads and exclusive ors, 128 bits at a time where there is SIMD.

use super::LinearMap;
use crate::field::Element;
use std::cell::RefCell;

pub struct NibbleMap<const W: usize> {
    tables: Vec<u64>,
}

impl<const W: usize> NibbleMap<W> {
    /// The map on `bits` bits that sends x^j to the j-th image.
    pub fn new(bits: usize, images: impl Iterator<Item = [u64; W]>) -> Self {
        Self::in_buffer(Vec::new(), bits, images)
    }

    /// Lends a short-lived map, built in a buffer that is allocated once for each thread.
    pub fn with(bits: usize, images: impl Iterator<Item = [u64; W]>, action: impl FnOnce(&Self)) {
        thread_local!(static BUFFER: RefCell<Vec<u64>> = const { RefCell::new(Vec::new()) });
        let map = Self::in_buffer(BUFFER.take(), bits, images);
        action(&map);
        BUFFER.set(map.tables);
    }

    #[inline]
    fn in_buffer(
        mut tables: Vec<u64>,
        bits: usize,
        mut images: impl Iterator<Item = [u64; W]>,
    ) -> Self {
        tables.resize(bits.div_ceil(4) * 16 * W, 0);
        for table in tables.as_chunks_mut::<W>().0.as_chunks_mut::<16>().0 {
            table[0] = [0; W];
            for bit in 0..4 {
                let image = images.next().unwrap_or([0; W]);
                for lower in 0..1 << bit {
                    table[1 << bit | lower] = xor(table[lower], &image);
                }
            }
        }
        Self { tables }
    }

    /// sum + the image of `argument`.
    #[inline(always)]
    pub fn add_image(&self, mut sum: [u64; W], argument: &[u64]) -> [u64; W] {
        let tables = self.tables.as_chunks::<W>().0.as_chunks::<16>().0;
        for (tables, &(mut word)) in tables.chunks(16).zip(argument) {
            for table in tables {
                sum = xor(sum, &table[(word & 15) as usize]);
                word >>= 4;
            }
        }
        sum
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
#[inline(always)]
fn xor<const W: usize>(a: [u64; W], b: &[u64; W]) -> [u64; W] {
    super::bits::xor(a, *b)
}

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[inline(always)]
fn xor<const W: usize>(mut a: [u64; W], b: &[u64; W]) -> [u64; W] {
    use std::arch::wasm32::{u64x2, u64x2_extract_lane, v128_xor};
    for (a, b) in a.as_chunks_mut::<2>().0.iter_mut().zip(b.as_chunks::<2>().0) {
        let sum = v128_xor(u64x2(a[0], a[1]), u64x2(b[0], b[1]));
        *a = [u64x2_extract_lane::<0>(sum), u64x2_extract_lane::<1>(sum)];
    }
    if W % 2 == 1 {
        a[W - 1] ^= b[W - 1];
    }
    a
}

impl<const W: usize> LinearMap for NibbleMap<W> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        for (image, argument) in target.iter_mut().zip(source) {
            image.0[..W].copy_from_slice(&self.add_image([0; W], &argument.0[..W]));
        }
    }
}
