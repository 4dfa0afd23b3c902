//! Characteristic 2 without a carry-less multiplier.
//!
//! Multiplying by a constant is a linear map, so a row operation tables that map and needs no
//! reduction at all. Dense moduli cost no more than sparse ones.

use super::bits::{Modulus, low, shift_up, xor};
use super::nibble_map::NibbleMap;
use super::{Kernel, LinearMap};
use crate::field::Element;
use std::array::from_fn;

/// Shorter rows do not repay the table.
const TABLED_ROW: usize = 3;

/// An unreduced product.
type Wide<const W: usize> = [[u64; W]; 2];

/// Gives value, value·x, value·x², … in turn.
#[inline(always)]
fn shifts<const W: usize>(modulus: Modulus<W>, mut value: [u64; W]) -> impl FnMut() -> [u64; W] {
    #[inline(always)]
    move || {
        let current = value;
        value = modulus.times_x(current);
        current
    }
}

/// Elements have `W` words.
pub struct Binary<const W: usize> {
    modulus: Modulus<W>,
    /// Multiplication by x^degree, which folds the high half of a product down.
    overflow: NibbleMap<W>,
}

impl<const W: usize> Binary<W> {
    pub fn new(digits: &[u32]) -> Self {
        let modulus = Modulus::new(digits);
        Self {
            modulus,
            overflow: NibbleMap::generated(digits.len() - 1, shifts(modulus, modulus.tail())),
        }
    }

    /// The comb method: the same nibble of every word of b, then one shift.
    fn wide_product(a: &Element, b: &Element) -> Wide<W> {
        let mut multiples = [([0; W], 0); 16];
        multiples[1].0 = low(a);
        for lower in 1..8 {
            let (index, (half, carry)) = (2 * lower, multiples[lower]);
            multiples[index] = (shift_up(half, 1), carry << 1 | half[W - 1] >> 63);
            multiples[index + 1] = (xor(multiples[index].0, low(a)), multiples[index].1);
        }
        let mut product = [[0; W]; 2];
        for nibble in (0..16).rev() {
            let carry = product[0][W - 1] >> 60;
            product = [shift_up(product[0], 4), shift_up(product[1], 4)];
            product[1][0] |= carry;
            let words = product.as_flattened_mut();
            for offset in 0..W {
                let (multiple, carry) = &multiples[(b.0[offset] >> (4 * nibble) & 15) as usize];
                let words = &mut words[offset..offset + W + 1];
                words.iter_mut().zip(multiple).for_each(|(word, term)| *word ^= term);
                words[W] ^= carry;
            }
        }
        product
    }

    fn reduce(&self, product: &Wide<W>) -> Element {
        let (words, bits) = (product.as_flattened(), self.modulus.top_bits());
        let high: [u64; W] = from_fn(|index| {
            words[W - 1 + index] >> 1 >> (bits - 1) | words[W + index] << (64 - bits)
        });
        let mut rest = product[0];
        rest[W - 1] &= self.modulus.top_mask();
        let folded = (&self.overflow as &dyn LinearMap).image(&Element::from_words(&high));
        Element::from_words(&xor(rest, low(&folded)))
    }
}

impl<const W: usize> Kernel for Binary<W> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        self.modulus.inverse(element)
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        if target.len().min(source.len()) >= TABLED_ROW {
            let images = shifts(self.modulus, low(factor));
            return NibbleMap::add_images(self.modulus.degree as usize, images, target, source);
        }
        for (sum, term) in target.iter_mut().zip(source) {
            *sum = Element::from_words(&xor::<W>(low(sum), low(&self.multiply(factor, term))));
        }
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
