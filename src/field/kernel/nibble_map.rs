//! A GF(2)-linear map as one table of 16 images for each four bits of the argument.
//!
//! Applying it is nothing but loads and exclusive ors of vectors.

use super::LinearMap;
use super::bits::low;
use super::vector::Vector;
use crate::field::Element;
use std::cell::RefCell;

thread_local! {
    /// Room for the largest short-lived map. In wasm its address is a constant, which takes an
    /// addition out of every look-up.
    static SCRATCH: RefCell<[Vector; 32 * NibbleMap::<8>::GROUP]> =
        const { RefCell::new([Vector::ZERO; _]) };
}

/// The map on elements of `W` words.
pub struct NibbleMap<const W: usize>(Vec<Vector>);

impl<const W: usize> NibbleMap<W> {
    /// The vectors of one image.
    const IMAGE: usize = W.div_ceil(2);
    const TABLE: usize = 16 * Self::IMAGE;
    /// Four tables, which serve 16 bits.
    const GROUP: usize = 4 * Self::TABLE;

    pub fn new(images: &[Element]) -> Self {
        let mut images_left = images.iter();
        Self::generated(images.len(), || images_left.next().map_or([0; W], low))
    }

    /// The map on `bits` bits whose images of 1, x, x², … come from `next_image` in turn.
    pub fn generated(bits: usize, next_image: impl FnMut() -> [u64; W]) -> Self {
        let mut vectors = vec![Vector::ZERO; bits.div_ceil(16) * Self::GROUP];
        Self::fill(&mut vectors, next_image);
        Self(vectors)
    }

    /// target += the image of source, under a map that is generated for this one row.
    #[inline(always)]
    pub fn add_images(
        bits: usize,
        next_image: impl FnMut() -> [u64; W],
        target: &mut [Element],
        source: &[Element],
    ) {
        SCRATCH.with_borrow_mut(|vectors| {
            let vectors = &mut vectors[..bits.div_ceil(16) * Self::GROUP];
            Self::fill(vectors, next_image);
            for (sum, argument) in target.iter_mut().zip(source) {
                Self::add_image(vectors, sum, argument, true);
            }
        });
    }

    #[inline(never)]
    fn fill(vectors: &mut [Vector], mut next_image: impl FnMut() -> [u64; W]) {
        for table in vectors.chunks_exact_mut(Self::TABLE) {
            // Written out, since the worker's optimisation level leaves such short loops rolled.
            let images = [next_image(), next_image(), next_image(), next_image()];
            for index in 0..Self::IMAGE {
                let part = |bit: usize| {
                    let words = &images[bit];
                    Vector::from([words[2 * index], *words.get(2 * index + 1).unwrap_or(&0)])
                };
                let (a, b, c, d) = (part(0), part(1), part(2), part(3));
                let highs = [Vector::ZERO, c, d, c ^ d];
                for (quarter, high) in table.chunks_exact_mut(4 * Self::IMAGE).zip(highs) {
                    quarter[index] = high;
                    quarter[Self::IMAGE + index] = high ^ a;
                    quarter[2 * Self::IMAGE + index] = high ^ b;
                    quarter[3 * Self::IMAGE + index] = high ^ a ^ b;
                }
            }
        }
    }

    /// sum = (sum if `adds`) + the image of the argument.
    #[inline(always)]
    fn add_image(vectors: &[Vector], sum: &mut Element, argument: &Element, adds: bool) {
        let pairs = &mut sum.0.as_chunks_mut().0[..Self::IMAGE];
        let mut sums = [Vector::ZERO; W];
        let mut add_group = |group: &[Vector], bits: u64| {
            for (index, sum) in sums[..Self::IMAGE].iter_mut().enumerate() {
                let image = |table: usize| {
                    let nibble = bits as usize >> (4 * table) & 15;
                    group[table * Self::TABLE + nibble * Self::IMAGE + index]
                };
                *sum = *sum ^ ((image(0) ^ image(1)) ^ (image(2) ^ image(3)));
            }
        };
        // Every word but the last is whole, and counts that are constant leave no loop.
        let (whole, last) = vectors.split_at((W - 1) * 4 * Self::GROUP);
        for (groups, word) in whole.chunks_exact(4 * Self::GROUP).zip(&argument.0) {
            for (index, group) in groups.chunks_exact(Self::GROUP).enumerate() {
                add_group(group, word >> (16 * index));
            }
        }
        for index in 0..4 {
            let Some(group) = last.get(index * Self::GROUP..(index + 1) * Self::GROUP) else {
                break;
            };
            add_group(group, argument.0[W - 1] >> (16 * index));
        }
        for (pair, sum) in pairs.iter_mut().zip(sums) {
            *pair = if adds { sum ^ Vector::from(*pair) } else { sum }.words();
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub fn image(&self, argument: &Element) -> Element {
        let mut image = Element::ZERO;
        Self::add_image(&self.0, &mut image, argument, false);
        image
    }
}

impl<const W: usize> LinearMap for NibbleMap<W> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        for (image, argument) in target.iter_mut().zip(source) {
            Self::add_image(&self.0, image, argument, false);
        }
    }
}
