//! Inversion in GF(2^n) by Itoh and Tsujii's chain, for kernels whose products are cheap.
//!
//! The inverse is the square of b_(n−1), where b_k = a^(2^k − 1). Since b_2k = b_k^(2^k)·b_k and
//! b_(k+1) = b_k²·a, that takes about log n products, with each power 2^k as a tabled map.

use super::{Kernel, LinearMap, linear_map};
use crate::field::Element;
use crate::field::packing::Packing;

/// A kernel with its inverse replaced. The modulus must be irreducible, and of degree above one.
pub struct Chain {
    ring: Box<dyn Kernel>,
    /// For each doubling of k: the map a ↦ a^(2^k), and whether k then grows by one.
    links: Vec<(Box<dyn LinearMap>, bool)>,
}

impl Chain {
    pub fn new(packing: Packing, ring: Box<dyn Kernel>) -> Self {
        let goal = packing.digits - 1;
        let link = |bit: u32| {
            let image_of_x = (0..goal >> (bit + 1))
                .fold(packing.monomial(1), |power, _| ring.multiply(&power, &power));
            (linear_map(packing, &ring.powers(&image_of_x, packing.digits)), goal >> bit & 1 == 1)
        };
        Self { links: (0..goal.ilog2()).rev().map(link).collect(), ring }
    }
}

impl Kernel for Chain {
    fn inverse(&self, element: &Element) -> Option<Element> {
        let mut power = *element;
        for (raise, grows) in &self.links {
            power = self.multiply(&raise.image(&power), &power);
            if *grows {
                power = self.multiply(&self.multiply(&power, &power), element);
            }
        }
        (!element.is_zero()).then(|| self.multiply(&power, &power))
    }

    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.ring.multiply(a, b)
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        self.ring.add_scaled(target, factor, source);
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        self.ring.dot(a, b)
    }

    fn frobenius(&self, q: u32) -> Option<Box<dyn LinearMap>> {
        self.ring.frobenius(q)
    }
}
