//! Characteristic 2 without a carry-less multiplier.
//!
//! Multiplying by a constant is a linear map, so a row operation tables that map and needs no
//! reduction at all. Dense moduli cost no more than sparse ones.

use super::Kernel;
use super::bits::{Modulus, shift_bits, xor};
use super::nibble_map::NibbleMap;
use crate::field::Element;
use std::array::from_fn;

/// Shorter rows do not repay the table.
const TABLED_ROW: usize = 6;

/// An unreduced product.
type Wide<const W: usize> = [[u64; W]; 2];

pub struct Binary<const W: usize> {
    modulus: Modulus<W>,
    /// Multiplication by x^degree, which folds the high half of a product down.
    overflow: NibbleMap<W>,
}

impl<const W: usize> Binary<W> {
    pub fn new(digits: &[u32]) -> Self {
        let modulus = Modulus::new(digits);
        Self { modulus, overflow: NibbleMap::new(digits.len() - 1, modulus.shifts(modulus.tail())) }
    }

    /// The comb method: the same nibble of every word of b, then one shift.
    fn wide_product(a: &Element, b: &Element) -> Wide<W> {
        let mut multiples = [([0; W], 0); 16];
        multiples[1].0 = a.low();
        for index in (2..16).step_by(2) {
            let (half, carry) = multiples[index / 2];
            multiples[index] = (shift_bits(half, 1), carry << 1 | half[W - 1] >> 63);
            multiples[index + 1] = (xor(multiples[index].0, a.low()), multiples[index].1);
        }
        let mut product = [[0; W]; 2];
        for nibble in (0..16).rev() {
            let carry = product[0][W - 1] >> 60;
            product = [shift_bits(product[0], 4), shift_bits(product[1], 4)];
            product[1][0] |= carry;
            let words = product.as_flattened_mut();
            for offset in 0..W {
                let (multiple, carry) = &multiples[(b.0[offset] >> (4 * nibble) & 15) as usize];
                for index in 0..W {
                    words[offset + index] ^= multiple[index];
                }
                words[offset + W] ^= carry;
            }
        }
        product
    }

    fn reduce(&self, product: &Wide<W>) -> Element {
        let (words, bits) = (product.as_flattened(), self.modulus.top_bits());
        let high: [u64; W] =
            from_fn(|index| words[W - 1 + index] >> 1 >> (bits - 1) | words[W + index] << (64 - bits));
        let mut low = product[0];
        low[W - 1] &= self.modulus.top_mask();
        Element::from_words(&self.overflow.add_image(low, &high))
    }
}

impl<const W: usize> Kernel for Binary<W> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        self.modulus.inverse(element.low()).map(|words| Element::from_words(&words))
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        let pairs = target.iter_mut().zip(source);
        if pairs.len() < TABLED_ROW {
            for (sum, term) in pairs {
                *sum = Element(xor(sum.0, self.multiply(factor, term).0));
            }
            return;
        }
        NibbleMap::with(self.modulus.degree as usize, self.modulus.shifts(factor.low()), |times| {
            for (sum, term) in pairs {
                let words = times.add_image(sum.low(), &term.0[..W]);
                sum.0[..W].copy_from_slice(&words);
            }
        });
    }

    #[inline(never)]
    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        let mut sum = [[0; W]; 2];
        for (a, b) in a.iter().zip(b) {
            let [low, high] = Self::wide_product(a, b);
            sum = [xor(sum[0], low), xor(sum[1], high)];
        }
        self.reduce(&sum)
    }
}
