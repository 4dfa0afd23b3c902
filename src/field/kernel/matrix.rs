//! A GF(p)-linear map as a matrix in lanes, so that mapping a row is one matrix product.
//!
//! A few elements go through together. Each block of the matrix is then loaded once for all of
//! them, their sums stay in registers, and each digit is reduced modulo p only once.

use super::LinearMap;
use super::block::{Block, Lane};
use super::spread::{MAX_BLOCKS, Spread, Spreading, vectorised};
use crate::field::Element;
use std::array::from_fn;

/// With up to two registers for each, this many sums leave room for the operands.
const GROUP: usize = 4;

pub struct Matrix<L, const N: usize> {
    spreading: Spreading<L, N>,
    /// For each block of the result, that block of the images of 1, x, x², ….
    blocks: Vec<Block>,
}

impl<L: Lane, const N: usize> Matrix<L, N> {
    pub fn zero(spreading: Spreading<L, N>) -> Self {
        let length = spreading.blocks * spreading.packing.digits;
        Self { spreading, blocks: vec![Block::default(); length] }
    }

    pub fn new(spreading: Spreading<L, N>, images: &[Element]) -> Self {
        let mut matrix = Self::zero(spreading);
        for (power, image) in images.iter().enumerate() {
            let image = spreading.spread(image);
            for block in 0..spreading.blocks {
                matrix.set(power, block, image.block(block));
            }
        }
        matrix
    }

    /// Sets one block of the image of x^power.
    #[inline(always)]
    pub fn set(&mut self, power: usize, block: usize, lanes: Block) {
        self.blocks[block * self.spreading.packing.digits + power] = lanes;
    }

    /// Adds the images of `G` arguments, whose digits lie side by side, to their sums, and reduces.
    #[inline(always)]
    pub fn add_images<D: Lane, const G: usize>(
        &self,
        sums: &mut [Spread<L, N>; G],
        digits: &[[D; G]],
    ) {
        for (index, images) in self.blocks.chunks_exact(self.spreading.packing.digits).enumerate() {
            let mut blocks: [Block; G] = from_fn(|member| sums[member].block(index));
            for (image, digits) in images.iter().zip(digits) {
                // Written out, because a loop that stays rolled keeps the sums in memory.
                macro_rules! add_for {
                    ($($member:literal)+) => {$(
                        if let Some((sum, &digit)) = blocks.get_mut($member).zip(digits.get($member)) {
                            *sum = sum.add_product::<L, N>(L::of(digit.into()), *image);
                        }
                    )+};
                }
                const { assert!(G <= 4) };
                add_for!(0 1 2 3);
            }
            for (sum, block) in sums.iter_mut().zip(blocks) {
                sum.set(index, self.spreading.residues(block));
            }
        }
    }

    /// target = (target if `adds`) + the image of source, entry by entry.
    #[inline(never)]
    pub fn map_row(&self, target: &mut [Element], source: &[Element], adds: bool) {
        let length = target.len().min(source.len());
        let (target_groups, target) = target[..length].as_chunks_mut::<GROUP>();
        let (source_groups, source) = source[..length].as_chunks();
        vectorised(
            #[inline(always)]
            || {
                self.map_groups(target_groups, source_groups, adds);
                self.map_groups::<1>(target.as_chunks_mut().0, source.as_chunks().0, adds);
            },
        );
    }

    #[inline(always)]
    fn map_groups<const G: usize>(
        &self,
        target: &mut [[Element; G]],
        source: &[[Element; G]],
        adds: bool,
    ) {
        if target.is_empty() {
            return;
        }
        let spreading = &self.spreading;
        // Each digit keeps a whole word, so that a vector shift and a mask spread the group.
        let mut digits = [[[0_u64; G]; N]; MAX_BLOCKS];
        let (digits, mut sums) = (digits.as_flattened_mut(), [Spread::zero(); G]);
        for (target, source) in target.iter_mut().zip(source) {
            spreading.spread_group(from_fn(|member| &source[member]), digits);
            for sum in &mut sums {
                (0..spreading.blocks).for_each(|index| sum.set(index, Block::default()));
            }
            self.add_images(&mut sums, digits);
            spreading.pack_group(
                from_fn::<_, G, _>(|member| sums[member].digits()),
                |index, words| {
                    for (target, word) in target.iter_mut().zip(words) {
                        let old = &mut target.0[index];
                        *old = if adds { spreading.packing.add_word(*old, word) } else { word };
                    }
                },
            );
        }
    }
}

impl<L: Lane, const N: usize> LinearMap for Matrix<L, N> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        self.map_row(target, source, false);
    }
}
