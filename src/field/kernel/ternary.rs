//! Characteristic 3, bit-sliced.
//!
//! Multiplying by a constant c is the linear map x^j ↦ c·x^j, so a row operation tables that map
//! and needs no reduction at all. A single product is Horner's rule over the digits of one factor.

use super::Kernel;
use super::euclid::{self, Remainders};
use super::trit_map::TritMap;
use super::trits::{Place, Trits};
use crate::field::Element;
use crate::field::packing::Packing;

/// The terms of a dot product that share one run of Horner's rule.
const TERMS: usize = 8;

/// The degree is more than 128(`S` − 1) and at most 128·`S`.
pub struct Ternary<const S: usize> {
    degree: usize,
    /// The place of x^(degree − 1).
    top: Place,
    /// The modulus without its leading term.
    tail: Trits<S>,
    /// The multiples of minus the modulus, less what lies beyond the last slice.
    reductions: [Trits<S>; 4],
}

impl<const S: usize> Ternary<S> {
    pub fn new(packing: Packing, modulus: &[u32]) -> Self {
        let (degree, top) = (packing.digits, Place::of(packing.digits - 1));
        let tail = Trits::of(&packing.pack(modulus.iter().copied()));
        let reductions = (-(tail + Trits::term(1, top).raised())).multiples();
        Self { degree, top, tail, reductions }
    }

    #[inline(always)]
    fn times_x(&self, value: Trits<S>) -> Trits<S> {
        value.raised() + self.reductions[value.digit(self.top)]
    }

    /// Σ a_i·b_i for at most `N` terms.
    #[inline(always)]
    fn horner<const N: usize>(&self, a: &[Element], b: &[Element]) -> Trits<S> {
        let mut multiples = [[Trits::ZERO; 4]; N];
        for (multiples, a) in multiples.iter_mut().zip(a) {
            *multiples = Trits::of(a).multiples();
        }
        let mut sum = Trits::ZERO;
        for power in (0..self.degree).rev() {
            sum = self.times_x(sum);
            for (multiples, b) in multiples.iter().zip(b) {
                sum = sum + multiples[(b.0[power / 32] >> (power % 32 * 2) & 3) as usize];
            }
        }
        sum
    }
}

impl<const S: usize> Kernel for Ternary<S> {
    #[inline(never)]
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.horner::<1>(std::slice::from_ref(a), std::slice::from_ref(b)).element()
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        let mut pair = Pair {
            top: self.top,
            f: self.tail,
            g: Trits::of(element),
            u: Trits::ZERO,
            v: Trits::term(1, self.top),
        };
        euclid::run(self.degree, &mut pair).then(|| pair.u.element())
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        if let [term] = &source[..target.len().min(source.len())] {
            // A single product does not repay the table.
            return self.add_multiple(target, 1, &[self.multiply(factor, term)]);
        }
        let mut power = Trits::of(factor);
        let next_image = || {
            let image = power;
            power = self.times_x(image);
            image
        };
        TritMap::add_images(self.degree, next_image, target, source);
    }

    fn add_multiple(&self, target: &mut [Element], digit: u32, source: &[Element]) {
        for (sum, term) in target.iter_mut().zip(source) {
            *sum = (Trits::<S>::of(sum) + Trits::of(term).multiples()[digit as usize]).element();
        }
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        let parts = a.chunks(TERMS).zip(b.chunks(TERMS));
        parts.fold(Trits::ZERO, |sum, (a, b)| sum + self.horner::<TERMS>(a, b)).element()
    }
}

/// The state of Euclid's algorithm, with f kept monic.
struct Pair<const S: usize> {
    top: Place,
    f: Trits<S>,
    g: Trits<S>,
    u: Trits<S>,
    v: Trits<S>,
}

impl<const S: usize> Remainders for Pair<S> {
    #[inline(always)]
    fn step(&mut self, may_exchange: bool) -> bool {
        let (lead, g, v) = (self.g.digit(self.top), self.g.raised(), self.v);
        self.u = self.u.lowered();
        self.g = g;
        if lead == 0 {
            return false;
        }
        let [g, v] = if lead == 1 { [g, v] } else { [-g, -v] };
        (self.g, self.v) = (g + -self.f, v + -self.u);
        if may_exchange {
            (self.f, self.u) = (g, v);
        }
        may_exchange
    }
}
