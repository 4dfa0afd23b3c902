//! Characteristic 2 with carry-less multiplication, on two elements at once where the processor can.
//!
//! A product is kept as *diagonals*: 128-bit sums, of which the i-th weighs x^(64i). Barrett's
//! method removes one word at a time, for any modulus. A row operation first reduces
//! factor·x^(64j) for each j, so that each of its products has a single word to remove.

use super::bits::Modulus;
use super::chain::Chain;
use super::lanes::Lanes;
use super::{Kernel, LinearMap};
use crate::field::Element;
use std::arch::x86_64::{__m128i, __m256i};

/// `None` if the processor lacks the instructions. Only tests have cause to forbid `two_lanes`.
pub fn kernel<const W: usize>(
    digits: &[u32],
    is_field: bool,
    two_lanes: bool,
) -> Option<Box<dyn Kernel>> {
    if !(is_x86_feature_detected!("pclmulqdq") && is_x86_feature_detected!("avx2")) {
        return None;
    }
    let two_lanes = two_lanes && is_x86_feature_detected!("vpclmulqdq");
    let modulus = Modulus::<W>::new(digits);
    // Long division: x^(degree+i) overflows exactly when the next quotient bit is one.
    let overflows =
        std::iter::successors(Some(modulus.tail()), |&power| Some(modulus.times_x(power))).take(64);
    let reciprocal = overflows.fold(0, |bits, power| bits << 1 | modulus.top_bit(&power));
    let short_tail = W > 1 && reciprocal == 0 && modulus.tail()[1..].iter().all(|&word| word == 0);
    Some(match short_tail {
        true => {
            Carryless::<W, true> { modulus, reciprocal, two_lanes, chain: None }.boxed(is_field)
        }
        false => {
            Carryless::<W, false> { modulus, reciprocal, two_lanes, chain: None }.boxed(is_field)
        }
    })
}

/// Only `kernel` makes these, so having one proves that the instructions exist.
///
/// With `SHORT_TAIL`, the modulus is x^degree plus one low word, and a word is its own quotient.
struct Carryless<const W: usize, const SHORT_TAIL: bool> {
    modulus: Modulus<W>,
    /// The low word of x^(degree+64) / modulus.
    reciprocal: u64,
    two_lanes: bool,
    /// The powers that inversion goes through. `None` if the modulus may be reducible.
    chain: Option<Chain<W>>,
}

/// The same constants in vectors, so having one proves that `L`'s instructions exist.
struct Reducer<L, const W: usize, const SHORT_TAIL: bool> {
    zero: L,
    modulus: [L; W],
    reciprocal: L,
    top_bits: L,
    spare_bits: L,
    top_mask: L,
}

impl<L: Lanes, const W: usize, const SHORT_TAIL: bool> Reducer<L, W, SHORT_TAIL> {
    /// The processor must have `L`'s instructions.
    #[inline(always)]
    unsafe fn new(kernel: &Carryless<W, SHORT_TAIL>) -> Self {
        let bits = u64::from(kernel.modulus.top_bits());
        // SAFETY: the caller vouches for the instructions.
        unsafe {
            let mut modulus = [L::word(0); W];
            for (lanes, word) in modulus.iter_mut().zip(kernel.modulus.words) {
                *lanes = L::word(word);
            }
            Self {
                zero: L::word(0),
                modulus,
                reciprocal: L::word(kernel.reciprocal),
                top_bits: L::word(bits),
                spare_bits: L::word(64 - bits),
                top_mask: L::word(kernel.modulus.top_mask()),
            }
        }
    }

    #[inline(always)]
    fn load(&self, group: &[Element], pair: usize) -> L {
        // SAFETY: `self` proves the instructions.
        unsafe { L::load(group, pair) }
    }

    /// The product of one word of each element with the low half of `factor`.
    #[inline(always)]
    fn word_times(&self, group: &[Element], word: usize, factor: L) -> L {
        let pair = self.load(group, word / 2);
        if word.is_multiple_of(2) { pair.times::<0>(factor) } else { pair.times::<1>(factor) }
    }

    /// Cancels the 64 bits from x^degree up in W diagonals. `above` is the next diagonal.
    #[inline(always)]
    fn cancel_word(&self, diagonals: &mut [L], above: L) {
        let top = diagonals[W - 1];
        let low = if W > 1 { top.xor(diagonals[W - 2].high()) } else { top };
        let high = above.xor(top.high());
        let excess = low.shift_down(self.top_bits).xor(high.shift_up(self.spare_bits));
        if SHORT_TAIL {
            // The excess stays behind: later steps read only lower bits, and `words` masks it.
            diagonals[0] = diagonals[0].xor(excess.times::<0>(self.modulus[0]));
            return;
        }
        let quotient = excess.xor(excess.times::<0>(self.reciprocal).high());
        for (diagonal, &word) in diagonals.iter_mut().zip(&self.modulus) {
            *diagonal = diagonal.xor(quotient.times::<0>(word));
        }
    }

    /// The words of reduced diagonals, each in a low half.
    #[inline(always)]
    fn words(&self, mut diagonals: [L; W]) -> [L; W] {
        for index in (1..W).rev() {
            diagonals[index] = diagonals[index].xor(diagonals[index - 1].high());
        }
        if SHORT_TAIL {
            diagonals[W - 1] = diagonals[W - 1].and(self.top_mask);
        }
        diagonals
    }

    #[inline(always)]
    fn reduce_word(&self, mut diagonals: [L; W]) -> [L; W] {
        self.cancel_word(&mut diagonals, self.zero);
        self.words(diagonals)
    }

    #[inline(always)]
    fn reduce_wide(&self, mut product: [[L; W]; 2]) -> [L; W] {
        let diagonals = product.as_flattened_mut();
        for offset in (0..W).rev() {
            let above = diagonals[offset + W];
            self.cancel_word(&mut diagonals[offset..offset + W], above);
        }
        self.words(product[0])
    }

    /// group = (group if `adds`) + words.
    #[inline(always)]
    fn store(&self, words: [L; W], group: &mut [Element], adds: bool) {
        for pair in 0..W.div_ceil(2) {
            let value = words[2 * pair].join(*words.get(2 * pair + 1).unwrap_or(&self.zero));
            value.xor(if adds { self.load(group, pair) } else { self.zero }).store(group, pair);
        }
    }

    #[inline(always)]
    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        let mut sum = [[self.zero; W]; 2];
        let diagonals = sum.as_flattened_mut();
        for (a, b) in a.iter().map(std::slice::from_ref).zip(b) {
            for j in 0..W {
                let pair = self.load(std::slice::from_ref(b), j / 2);
                let word = if j % 2 == 0 { pair } else { pair.high() };
                for i in 0..W {
                    diagonals[i + j] = diagonals[i + j].xor(self.word_times(a, i, word));
                }
            }
        }
        let mut reduced = [Element::ZERO];
        self.store(self.reduce_wide(sum), &mut reduced, false);
        reduced[0]
    }

    /// target += factor · source, or with no factor, target = source².
    #[inline(always)]
    fn map_row(&self, target: &mut [Element], factor: Option<&Element>, source: &[Element]) {
        let length = target.len().min(source.len());
        let whole = length - length % L::COUNT;
        let (target, last_target) = target[..length].split_at_mut(whole);
        let (source, last_source) = source[..length].split_at(whole);
        let groups = target.chunks_exact_mut(L::COUNT).zip(source.chunks_exact(L::COUNT));
        let Some(factor) = factor else {
            for (target, source) in groups {
                self.square(target, source);
            }
            if whole < length {
                self.square(last_target, last_source);
            }
            return;
        };
        let shifts = self.shifts(factor);
        for (target, source) in groups {
            self.add_multiple(target, &shifts, source);
        }
        if whole < length {
            self.add_multiple(last_target, &shifts, last_source);
        }
    }

    /// factor·x^(64j) for each j, reduced.
    #[inline(always)]
    fn shifts(&self, factor: &Element) -> [[L; W]; W] {
        let mut shifts = [[self.zero; W]; W];
        for (word, &value) in shifts[0].iter_mut().zip(&factor.0) {
            // SAFETY: `self` proves the instructions.
            *word = unsafe { L::word(value) };
        }
        for index in 1..W {
            let mut raised = shifts[index - 1];
            for word in &mut raised {
                *word = self.zero.join(*word);
            }
            shifts[index] = self.reduce_word(raised);
        }
        shifts
    }

    #[inline(always)]
    fn add_multiple(&self, target: &mut [Element], shifts: &[[L; W]; W], source: &[Element]) {
        let mut diagonals = [self.zero; W];
        for (word, shifted) in shifts.iter().enumerate() {
            for (diagonal, &part) in diagonals.iter_mut().zip(shifted) {
                *diagonal = diagonal.xor(self.word_times(source, word, part));
            }
        }
        self.store(self.reduce_word(diagonals), target, true);
    }

    #[inline(always)]
    fn square(&self, target: &mut [Element], source: &[Element]) {
        let mut product = [[self.zero; W]; 2];
        for word in 0..W {
            let pair = self.load(source, word / 2);
            product.as_flattened_mut()[2 * word] =
                if word % 2 == 0 { pair.times::<0>(pair) } else { pair.times::<0x11>(pair) };
        }
        self.store(self.reduce_wide(product), target, false);
    }
}

impl<const W: usize, const SHORT_TAIL: bool> Carryless<W, SHORT_TAIL> {
    fn boxed(mut self, is_field: bool) -> Box<dyn Kernel> {
        self.chain = is_field.then(|| Chain::new(&self, self.modulus.degree as usize));
        Box::new(self)
    }

    #[target_feature(enable = "pclmulqdq,avx2")]
    fn sum_of_products(&self, a: &[Element], b: &[Element]) -> Element {
        // SAFETY: the function's features are those of one lane.
        unsafe { Reducer::<__m128i, W, SHORT_TAIL>::new(self) }.dot(a, b)
    }

    #[target_feature(enable = "pclmulqdq,avx2")]
    fn invert(&self, chain: &Chain<W>, element: &Element) -> Element {
        // SAFETY: the function's features are those of one lane.
        let reducer = unsafe { Reducer::<__m128i, W, SHORT_TAIL>::new(self) };
        chain.invert(
            element,
            #[inline(always)]
            |a, b| reducer.dot(std::slice::from_ref(a), std::slice::from_ref(b)),
        )
    }

    #[target_feature(enable = "pclmulqdq,avx2")]
    fn map_singly(&self, target: &mut [Element], factor: Option<&Element>, source: &[Element]) {
        // SAFETY: the function's features are those of one lane.
        unsafe { Reducer::<__m128i, W, SHORT_TAIL>::new(self) }.map_row(target, factor, source);
    }

    #[target_feature(enable = "pclmulqdq,avx2,vpclmulqdq")]
    fn map_in_pairs(&self, target: &mut [Element], factor: Option<&Element>, source: &[Element]) {
        // SAFETY: the function's features are those of two lanes.
        unsafe { Reducer::<__m256i, W, SHORT_TAIL>::new(self) }.map_row(target, factor, source);
    }

    fn map_row(&self, target: &mut [Element], factor: Option<&Element>, source: &[Element]) {
        // SAFETY: `kernel` detected the instructions.
        match self.two_lanes && source.len() > 1 {
            true => unsafe { self.map_in_pairs(target, factor, source) },
            false => unsafe { self.map_singly(target, factor, source) },
        }
    }
}

impl<const W: usize, const SHORT_TAIL: bool> Kernel for Carryless<W, SHORT_TAIL> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        match &self.chain {
            // SAFETY: `kernel` detected the instructions.
            Some(chain) => (!element.is_zero()).then(|| unsafe { self.invert(chain, element) }),
            None => self.modulus.inverse(element),
        }
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        self.map_row(target, Some(factor), source);
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        // SAFETY: `kernel` detected the instructions.
        unsafe { self.sum_of_products(a, b) }
    }

    fn frobenius(&self, q: u32) -> Option<Box<dyn LinearMap>> {
        (q == 2).then(|| Box::new(Self { chain: None, ..*self }) as _)
    }
}

/// Squaring is linear in characteristic 2, and here faster than a stored map.
impl<const W: usize, const SHORT_TAIL: bool> LinearMap for Carryless<W, SHORT_TAIL> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        self.map_row(target, None, source);
    }
}
