//! Small fields, by logarithm tables indexed with the packed digits.

use super::{Kernel, LinearMap};
use crate::field::Element;
use crate::field::packing::{Packing, digits_of_integer};

pub const MAX_BITS: usize = 16;

pub struct Table {
    packing: Packing,
    /// The number of nonzero elements.
    order: usize,
    logarithms: Vec<u16>,
    /// Two periods, so that a sum of logarithms needs no reduction.
    powers: Vec<u16>,
}

impl Table {
    pub fn new(packing: Packing, ring: &dyn Kernel) -> Self {
        let order = packing.prime.pow(packing.digits as u32) - 1;
        let generates = |candidate: &Element| {
            let mut proper_divisors = (1..order).filter(|&divisor| order.is_multiple_of(divisor));
            proper_divisors.all(|divisor| !ring.power(candidate, divisor).is_one())
        };
        // x comes first, so that logarithms are to the base x whenever they can be.
        let generator = (packing.prime..=order)
            .chain(1..packing.prime)
            .map(|integer| packing.pack(digits_of_integer(&integer.into(), packing.prime)))
            .find(generates)
            .expect("a finite field has a primitive element");
        let mut logarithms = vec![0; 1 << (packing.digits * packing.bits)];
        let mut powers = Vec::with_capacity(2 * order as usize);
        let mut power = Element::ONE;
        for logarithm in 0..order {
            logarithms[power.0[0] as usize] = logarithm as u16;
            powers.push(power.0[0] as u16);
            power = ring.multiply(&power, &generator);
        }
        powers.extend_from_within(..);
        Self { packing, order: order as usize, logarithms, powers }
    }

    #[inline]
    fn log(&self, element: &Element) -> Option<usize> {
        (element.0[0] != 0).then(|| self.logarithms[element.0[0] as usize].into())
    }

    #[inline]
    fn product(&self, a: Option<usize>, b: &Element) -> u64 {
        a.zip(self.log(b)).map_or(0, |(a, b)| self.powers[a + b].into())
    }
}

impl Kernel for Table {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        Element::from_words(&[self.product(self.log(a), b)])
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        Some(Element::from_words(&[self.powers[self.order - self.log(element)?].into()]))
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        let Some(factor) = self.log(factor) else { return };
        let multiples = &self.powers[factor..];
        for (sum, term) in target.iter_mut().zip(source) {
            if let Some(term) = self.log(term) {
                sum.0[0] = self.packing.add_word(sum.0[0], multiples[term].into());
            }
        }
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        let products = a.iter().zip(b).map(|(a, b)| self.product(self.log(a), b));
        Element::from_words(&[products.fold(0, |sum, term| self.packing.add_word(sum, term))])
    }

    fn frobenius(&self, q: u32) -> Option<Box<dyn LinearMap>> {
        let mut images = vec![0; self.logarithms.len()];
        for (logarithm, &power) in self.powers[..self.order].iter().enumerate() {
            let raised = logarithm as u64 * u64::from(q) % self.order as u64;
            images[usize::from(power)] = self.powers[raised as usize];
        }
        Some(Box::new(Images(images)))
    }

    fn logarithm(&self, base: &Element, element: &Element) -> Option<u32> {
        self.log(element).filter(|_| self.log(base) == Some(1)).map(|logarithm| logarithm as u32)
    }
}

struct Images(Vec<u16>);

impl LinearMap for Images {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        for (image, argument) in target.iter_mut().zip(source) {
            image.0[0] = self.0[argument.0[0] as usize].into();
        }
    }
}
