//! Characteristic 2 with the PCLMULQDQ instruction.
//!
//! A product is kept as *diagonals*: 128-bit sums, of which the i-th weighs x^(64i). Barrett's
//! method removes one word at a time, for any modulus. A row operation first reduces
//! factor·x^(64j) for each j, so that each of its products has a single word to remove.

use super::bits::{self, Modulus};
use super::{Kernel, LinearMap};
use crate::field::Element;
use std::arch::x86_64::*;

pub fn is_available() -> bool {
    is_x86_feature_detected!("pclmulqdq") && is_x86_feature_detected!("avx2")
}

/// `None` if the processor lacks the instruction.
pub fn kernel<const W: usize>(digits: &[u32]) -> Option<Box<dyn Kernel>> {
    if !is_available() {
        return None;
    }
    let modulus = Modulus::<W>::new(digits);
    // Long division: x^(degree+i) overflows exactly when the next quotient bit is one.
    let overflows =
        std::iter::successors(Some(modulus.tail()), |&power| Some(modulus.times_x(power))).take(64);
    let reciprocal = overflows.fold(0, |bits, power| bits << 1 | modulus.top_bit(&power));
    let short_tail = W > 1 && reciprocal == 0 && modulus.tail()[1..].iter().all(|&word| word == 0);
    Some(match short_tail {
        true => Box::new(Carryless::<W, true> { modulus, reciprocal }),
        false => Box::new(Carryless::<W, false> { modulus, reciprocal }),
    })
}

/// Only `kernel` makes these, so having one proves that the instructions exist.
///
/// With `SHORT_TAIL`, the modulus is x^degree plus one low word, and a word is its own quotient.
#[derive(Clone, Copy)]
struct Carryless<const W: usize, const SHORT_TAIL: bool> {
    modulus: Modulus<W>,
    /// The low word of x^(degree+64) / modulus.
    reciprocal: u64,
}

#[inline]
#[target_feature(enable = "pclmulqdq,avx2")]
fn lane(word: u64) -> __m128i {
    _mm_cvtsi64_si128(word as i64)
}

/// sum + the product of the low words of a and b.
#[inline]
#[target_feature(enable = "pclmulqdq,avx2")]
fn add_product(sum: __m128i, a: __m128i, b: __m128i) -> __m128i {
    _mm_xor_si128(sum, _mm_clmulepi64_si128::<0>(a, b))
}

/// sum + the high word of `below`.
#[inline]
#[target_feature(enable = "pclmulqdq,avx2")]
fn add_high(sum: __m128i, below: __m128i) -> __m128i {
    _mm_xor_si128(sum, _mm_srli_si128::<8>(below))
}

impl<const W: usize, const SHORT_TAIL: bool> Carryless<W, SHORT_TAIL> {
    /// Cancels the 64 bits from x^degree up in W diagonals. `above` is the next diagonal.
    #[inline]
    #[target_feature(enable = "pclmulqdq,avx2")]
    fn cancel_word(&self, diagonals: &mut [__m128i], above: __m128i) {
        let low = add_high(diagonals[W - 1], if W > 1 { diagonals[W - 2] } else { lane(0) });
        let high = add_high(above, diagonals[W - 1]);
        let bits = u64::from(self.modulus.top_bits());
        let excess =
            _mm_or_si128(_mm_srl_epi64(low, lane(bits)), _mm_sll_epi64(high, lane(64 - bits)));
        if SHORT_TAIL {
            // The excess stays behind: later steps read only lower bits, and `words` masks it.
            diagonals[0] = add_product(diagonals[0], excess, lane(self.modulus.words[0]));
            return;
        }
        let quotient = add_high(excess, add_product(lane(0), excess, lane(self.reciprocal)));
        for (diagonal, &word) in diagonals.iter_mut().zip(&self.modulus.words) {
            *diagonal = add_product(*diagonal, quotient, lane(word));
        }
    }

    /// The words of reduced diagonals, each in a low lane.
    #[inline]
    #[target_feature(enable = "pclmulqdq,avx2")]
    fn words(&self, mut diagonals: [__m128i; W]) -> [__m128i; W] {
        for index in (1..W).rev() {
            diagonals[index] = add_high(diagonals[index], diagonals[index - 1]);
        }
        if SHORT_TAIL {
            diagonals[W - 1] = _mm_and_si128(diagonals[W - 1], lane(self.modulus.top_mask()));
        }
        diagonals
    }

    #[inline]
    #[target_feature(enable = "pclmulqdq,avx2")]
    fn reduce_word(&self, mut diagonals: [__m128i; W]) -> [__m128i; W] {
        self.cancel_word(&mut diagonals, lane(0));
        self.words(diagonals)
    }

    #[inline]
    #[target_feature(enable = "pclmulqdq,avx2")]
    fn reduce_wide(&self, mut product: [[__m128i; W]; 2], target: &mut Element) {
        let diagonals = product.as_flattened_mut();
        for offset in (0..W).rev() {
            let above = diagonals[offset + W];
            self.cancel_word(&mut diagonals[offset..offset + W], above);
        }
        for (word, reduced) in target.0.iter_mut().zip(self.words(product[0])) {
            *word = _mm_cvtsi128_si64(reduced) as u64;
        }
    }

    #[target_feature(enable = "pclmulqdq,avx2")]
    fn sum_of_products(self, a: &[Element], b: &[Element]) -> Element {
        let mut sum = [[lane(0); W]; 2];
        let diagonals = sum.as_flattened_mut();
        for (a, b) in a.iter().zip(b) {
            for i in 0..W {
                for j in 0..W {
                    diagonals[i + j] = add_product(diagonals[i + j], lane(a.0[i]), lane(b.0[j]));
                }
            }
        }
        let mut reduced = Element::ZERO;
        self.reduce_wide(sum, &mut reduced);
        reduced
    }

    #[target_feature(enable = "pclmulqdq,avx2")]
    fn add_multiple(self, target: &mut [Element], factor: &Element, source: &[Element]) {
        let mut shifted = [[lane(0); W]; W];
        for (word, &value) in shifted[0].iter_mut().zip(&factor.0) {
            *word = lane(value);
        }
        for index in 1..W {
            let mut raised = shifted[index - 1];
            for word in &mut raised {
                *word = _mm_slli_si128::<8>(*word);
            }
            shifted[index] = self.reduce_word(raised);
        }
        for (sum, term) in target.iter_mut().zip(source) {
            let mut diagonals = [lane(0); W];
            for (index, diagonal) in diagonals.iter_mut().enumerate() {
                *diagonal = lane(sum.0[index]);
                for (&word, multiple) in term.0.iter().zip(&shifted) {
                    *diagonal = add_product(*diagonal, lane(word), multiple[index]);
                }
            }
            for (word, reduced) in sum.0.iter_mut().zip(self.reduce_word(diagonals)) {
                *word = _mm_cvtsi128_si64(reduced) as u64;
            }
        }
    }

    #[target_feature(enable = "pclmulqdq,avx2")]
    fn square(self, target: &mut [Element], source: &[Element]) {
        for (square, element) in target.iter_mut().zip(source) {
            let mut product = [[lane(0); W]; 2];
            for index in 0..W {
                let word = lane(element.0[index]);
                product.as_flattened_mut()[2 * index] = add_product(lane(0), word, word);
            }
            self.reduce_wide(product, square);
        }
    }
}

impl<const W: usize, const SHORT_TAIL: bool> Kernel for Carryless<W, SHORT_TAIL> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        self.modulus.inverse(bits::low(element)).map(|words| Element::from_words(&words))
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        // SAFETY: `kernel` detected the instructions.
        unsafe { self.add_multiple(target, factor, source) }
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        // SAFETY: `kernel` detected the instructions.
        unsafe { self.sum_of_products(a, b) }
    }

    fn frobenius(&self, q: u32) -> Option<Box<dyn LinearMap>> {
        (q == 2).then(|| Box::new(*self) as _)
    }
}

/// Squaring.
impl<const W: usize, const SHORT_TAIL: bool> LinearMap for Carryless<W, SHORT_TAIL> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        // SAFETY: `kernel` detected the instructions.
        unsafe { self.square(target, source) }
    }
}
