//! Small fields, by logarithm tables indexed with the packed digits.

use super::{Kernel, LinearMap, one_word};
use crate::field::Element;
use crate::field::packing::{Packing, digits_of_integer};

pub const MAX_BITS: usize = 16;
/// Every table has room for the largest field, so that no index of 16 bits needs checking.
const SIZE: usize = 1 << MAX_BITS;

pub fn kernel(packing: Packing, ring: &dyn Kernel) -> Box<dyn Kernel> {
    match packing.prime {
        2 => Box::new(Table::<true>::new(packing, ring)),
        _ => Box::new(Table::<false>::new(packing, ring)),
    }
}

struct Table<const IS_BINARY: bool> {
    packing: Packing,
    /// The number of nonzero elements.
    order: usize,
    logarithms: Box<[u16; SIZE]>,
    /// Two periods, so that a sum of logarithms needs no reduction.
    powers: Box<[u16; 2 * SIZE]>,
}

fn zeros<const LENGTH: usize>() -> Box<[u16; LENGTH]> {
    vec![0; LENGTH].try_into().expect("the vector has the array's length")
}

fn index(element: &Element) -> usize {
    usize::from(element.0[0] as u16)
}

impl<const IS_BINARY: bool> Table<IS_BINARY> {
    fn new(packing: Packing, ring: &dyn Kernel) -> Self {
        let (generator, order) = (generator(packing, ring), nonzero_elements(packing) as usize);
        let (mut logarithms, mut powers) = (zeros(), zeros());
        let mut power = Element::ONE;
        for logarithm in 0..order {
            logarithms[index(&power)] = logarithm as u16;
            powers[logarithm] = index(&power) as u16;
            power = ring.multiply(&power, &generator);
        }
        powers.copy_within(..order, order);
        Self { packing, order, logarithms, powers }
    }

    #[inline]
    fn log(&self, element: &Element) -> Option<usize> {
        (index(element) != 0).then(|| self.logarithms[index(element)].into())
    }

    /// An element times the one with this logarithm. In a small field zero is too common to branch on.
    #[inline]
    fn shifted(&self, element: &Element, logarithm: usize) -> u64 {
        let product = self.powers[logarithm + usize::from(self.logarithms[index(element)])];
        std::hint::select_unpredictable(index(element) == 0, 0, product.into())
    }

    #[inline]
    fn product(&self, a: &Element, b: &Element) -> u64 {
        self.log(a).map_or(0, |logarithm| self.shifted(b, logarithm))
    }

    #[inline]
    fn sum(&self, a: u64, b: u64) -> u64 {
        if IS_BINARY { a ^ b } else { self.packing.add_word(a, b) }
    }
}

fn nonzero_elements(packing: Packing) -> u32 {
    packing.prime.pow(packing.digits as u32) - 1
}

/// x comes first, so that logarithms are to the base x whenever they can be.
fn generator(packing: Packing, ring: &dyn Kernel) -> Element {
    let order = nonzero_elements(packing);
    let generates = |candidate: &Element| {
        let mut proper_divisors = (1..order).filter(|&divisor| order.is_multiple_of(divisor));
        proper_divisors.all(|divisor| !ring.power(candidate, divisor).is_one())
    };
    (packing.prime..=order)
        .chain(1..packing.prime)
        .map(|integer| packing.pack(digits_of_integer(&integer.into(), packing.prime)))
        .find(generates)
        .expect("a finite field has a primitive element")
}

impl<const IS_BINARY: bool> Kernel for Table<IS_BINARY> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        one_word(self.product(a, b))
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        Some(one_word(self.powers[self.order - self.log(element)?].into()))
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        let Some(logarithm) = self.log(factor) else { return };
        for (sum, term) in target.iter_mut().zip(source) {
            sum.0[0] = self.sum(sum.0[0], self.shifted(term, logarithm));
        }
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        one_word(a.iter().zip(b).fold(0, |sum, (a, b)| self.sum(sum, self.product(a, b))))
    }

    fn frobenius(&self, q: u32) -> Option<Box<dyn LinearMap>> {
        let mut images = zeros();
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

struct Images(Box<[u16; SIZE]>);

impl LinearMap for Images {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        for (image, argument) in target.iter_mut().zip(source) {
            image.0[0] = self.0[index(argument)].into();
        }
    }
}
