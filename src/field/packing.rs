//! How the base-p digits of an element lie in its words, and addition, which needs nothing more.

use super::Element;
use num_bigint::BigUint;

/// Digits take the fewest bits that hold p − 1, lowest power first, and never straddle words.
#[derive(Clone, Copy)]
pub(super) struct Packing {
    pub prime: u32,
    pub digits: usize,
    pub bits: usize,
    pub words: usize,
    per_word: usize,
    /// A one in every other digit. Spacing the digits out leaves each a bit for its carry.
    spaced_ones: u64,
}

impl Packing {
    pub fn new(prime: u32, digits: usize) -> Self {
        let bits = (prime - 1).ilog2() as usize + 1;
        let per_word = 64 / bits;
        let spaced_ones = (0..per_word).step_by(2).fold(0, |ones, lane| ones | 1 << (lane * bits));
        Self { prime, digits, bits, words: digits.div_ceil(per_word), per_word, spaced_ones }
    }

    fn digit_mask(&self) -> u64 {
        (1 << self.bits) - 1
    }

    pub fn digit(&self, element: &Element, index: usize) -> u32 {
        if self.prime == 2 {
            return (element.0[index / 64] >> (index % 64) & 1) as u32;
        }
        let word = element.0[index / self.per_word];
        (word >> (index % self.per_word * self.bits) & self.digit_mask()) as u32
    }

    pub fn lowest_nonzero(&self, element: &Element) -> Option<usize> {
        let word = element.0[..self.words].iter().position(|&word| word != 0)?;
        Some(word * self.per_word + element.0[word].trailing_zeros() as usize / self.bits)
    }

    #[inline]
    pub fn for_each_digit(&self, element: &Element, mut visit: impl FnMut(usize, u32)) {
        for (index, &(mut word)) in element.0[..self.words].iter().enumerate() {
            let first = index * self.per_word;
            for position in first..self.digits.min(first + self.per_word) {
                visit(position, (word & self.digit_mask()) as u32);
                word >>= self.bits;
            }
        }
    }

    pub fn unpack(&self, element: &Element) -> Vec<u32> {
        let mut digits = vec![0; self.digits];
        self.for_each_digit(element, |index, digit| digits[index] = digit);
        digits
    }

    /// Packs digits below p. Missing ones are zero, and surplus ones are not read.
    #[inline]
    pub fn pack(&self, digits: impl IntoIterator<Item = u32>) -> Element {
        let mut element = Element::ZERO;
        let mut digits = digits.into_iter().take(self.digits);
        for word in &mut element.0[..self.words] {
            for (lane, digit) in digits.by_ref().take(self.per_word).enumerate() {
                *word |= u64::from(digit) << (lane * self.bits);
            }
        }
        element
    }

    /// The element x^index, for an index below the degree.
    pub fn monomial(&self, index: usize) -> Element {
        self.pack((0..=index).map(|position| u32::from(position == index)))
    }

    /// Brings spaced digits from below 2p to below p.
    #[inline]
    fn fold(&self, spaced: u64) -> u64 {
        let prime = u64::from(self.prime);
        let bias = self.spaced_ones * ((1 << self.bits) - prime);
        spaced - ((spaced + bias) >> self.bits & self.spaced_ones) * prime
    }

    #[inline]
    pub fn add_word(&self, a: u64, b: u64) -> u64 {
        if self.prime == 2 {
            return a ^ b;
        }
        let mask = self.spaced_ones * self.digit_mask();
        let sum = |shift: usize| self.fold((a >> shift & mask) + (b >> shift & mask)) << shift;
        sum(0) | sum(self.bits)
    }

    pub fn add_row(&self, target: &mut [Element], source: &[Element]) {
        for (sum, term) in target.iter_mut().zip(source) {
            for (word, &other) in sum.0[..self.words].iter_mut().zip(&term.0) {
                *word = self.add_word(*word, other);
            }
        }
    }

    pub fn add(&self, a: &Element, b: &Element) -> Element {
        let mut sum = [*a];
        self.add_row(&mut sum, std::slice::from_ref(b));
        sum[0]
    }

    pub fn negate(&self, element: &Element) -> Element {
        let mut negative = *element;
        if self.prime != 2 {
            let mask = self.spaced_ones * self.digit_mask();
            let primes = self.spaced_ones * u64::from(self.prime);
            for word in &mut negative.0[..self.words] {
                let part = |shift: usize| self.fold(primes - (*word >> shift & mask)) << shift;
                *word = part(0) | part(self.bits);
            }
        }
        negative
    }

    pub fn integer_of(&self, element: &Element) -> BigUint {
        if self.prime == 2 {
            let bytes: Vec<u8> = element.0.iter().flat_map(|word| word.to_le_bytes()).collect();
            return BigUint::from_bytes_le(&bytes);
        }
        integer_from_digits(&self.unpack(element), self.prime)
    }
}

/// The integer with these digits, lowest first.
pub(crate) fn integer_from_digits(digits: &[u32], base: u32) -> BigUint {
    digits.iter().rev().fold(BigUint::ZERO, |value, &digit| value * base + digit)
}

/// The digits of an integer, lowest first, without leading zeros.
pub(crate) fn digits_of_integer(value: &BigUint, base: u32) -> Vec<u32> {
    if base == 2 {
        return (0..value.bits()).map(|bit| u32::from(value.bit(bit))).collect();
    }
    let mut digits = Vec::new();
    let mut rest = value.clone();
    while rest != BigUint::ZERO {
        digits.push((&rest % base).iter_u32_digits().next().unwrap_or(0));
        rest /= base;
    }
    digits
}
