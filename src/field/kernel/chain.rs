//! Inversion in GF(2^n) by Itoh and Tsujii's chain, for kernels whose products are cheap.
//!
//! The inverse is the square of b_(n−1), where b_k = a^(2^k − 1). Since b_(k+j) = b_k^(2^j)·b_j,
//! each bit of n − 1 takes k to 2k with j = k, or to 2k + 1 with j = k + 1 and b_j = b_k²·a. That is
//! about log n products, with each power 2^j as a tabled map.

use super::Kernel;
use super::nibble_map::NibbleMap;
use crate::field::Element;

enum Step<const W: usize> {
    /// Sets aside the image of the power so far. The look-ups overlap the products that follow.
    Raise(NibbleMap<W>),
    Square,
    TimesElement,
    TimesRaised,
}

pub struct Chain<const W: usize>(Vec<Step<W>>);

impl<const W: usize> Chain<W> {
    /// The ring's modulus must be irreducible, and of degree above one.
    pub fn new(ring: &dyn Kernel, degree: usize) -> Self {
        let (goal, x, mut steps) = (degree - 1, Element::from_words(&[0b10]), Vec::new());
        for bit in (0..goal.ilog2()).rev() {
            let (k, j) = (goal >> (bit + 1), (goal >> bit).div_ceil(2));
            let image_of_x = (0..j).fold(x, |power, _| ring.multiply(&power, &power));
            steps.push(Step::Raise(NibbleMap::new(&ring.powers(&image_of_x, degree))));
            if j > k {
                steps.extend([Step::Square, Step::TimesElement]);
            }
            steps.push(Step::TimesRaised);
        }
        steps.push(Step::Square);
        Self(steps)
    }

    /// The inverse, or zero for zero. Every product waits for the last, so all of this is inlined
    /// to keep them in registers.
    #[inline(always)]
    pub fn invert(
        &self,
        element: &Element,
        multiply: impl Fn(&Element, &Element) -> Element,
    ) -> Element {
        let element = Element::from_words(&element.0[..W]);
        let (mut power, mut raised) = (element, element);
        for step in &self.0 {
            let factor = match step {
                Step::Raise(map) => {
                    raised = map.image(&power);
                    continue;
                }
                Step::Square => power,
                Step::TimesElement => element,
                Step::TimesRaised => raised,
            };
            power = multiply(&factor, &power);
        }
        power
    }
}
