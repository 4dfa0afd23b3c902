//! How the base-p digits of an element lie in its words, and addition, which needs nothing more.

use super::Element;
use crate::limits::MAX_FIELD_BITS;
use num_bigint::BigUint;

const BINARY_WORDS: usize = MAX_FIELD_BITS as usize / 64;

/// Digits take the fewest bits that hold p − 1, lowest power first, and never straddle words.
#[derive(Clone, Copy)]
pub(super) struct Packing {
    pub prime: u32,
    pub digits: usize,
    pub bits: usize,
    pub words: usize,
    pub per_word: usize,
    /// ⌈2^16 / per_word⌉, which divides a digit's index exactly.
    word_reciprocal: usize,
    /// A one in every other digit. Spacing the digits out leaves each a bit for its carry.
    spaced_ones: u64,
    /// 2^bits − p in every other digit, so that just the sums of p or more carry.
    spaced_bias: u64,
    spaced_mask: u64,
}

impl Packing {
    pub fn new(prime: u32, digits: usize) -> Self {
        let bits = (prime - 1).ilog2() as usize + 1;
        let per_word = 64 / bits;
        let spaced_ones = (0..per_word).step_by(2).fold(0, |ones, lane| ones | 1 << (lane * bits));
        Self {
            prime,
            digits,
            bits,
            words: digits.div_ceil(per_word),
            per_word,
            word_reciprocal: (1_usize << 16).div_ceil(per_word),
            spaced_ones,
            spaced_bias: spaced_ones * ((1 << bits) - u64::from(prime)),
            spaced_mask: spaced_ones * ((1 << bits) - 1),
        }
    }

    #[inline]
    pub fn digit_mask(&self) -> u64 {
        (1 << self.bits) - 1
    }

    #[inline]
    pub fn digit(&self, element: &Element, index: usize) -> u32 {
        if self.prime == 2 {
            return (element.0[index / 64] >> (index % 64) & 1) as u32;
        }
        let word = (index * self.word_reciprocal) >> 16;
        (element.0[word] >> ((index - word * self.per_word) * self.bits) & self.digit_mask()) as u32
    }

    /// The digit of an element of the prime field.
    #[inline]
    pub fn as_constant(&self, element: &Element) -> Option<u32> {
        (element.0[0] < self.prime.into() && element.fits_one_word()).then_some(element.0[0] as u32)
    }

    /// Whether every digit is below p, and every bit outside the digits is zero.
    pub fn is_valid(&self, element: &Element) -> bool {
        let (used, unused) = element.0.split_at(self.words);
        let last_bits = (self.digits - (self.words - 1) * self.per_word) * self.bits;
        let is_reduced = |&word: &u64| word <= self.word_mask() && self.add_word(word, 0) == word;
        unused.iter().fold(0, |any, word| any | word) == 0
            && used[self.words - 1] >> 1 >> (last_bits - 1) == 0
            && used.iter().all(is_reduced)
    }

    fn word_mask(&self) -> u64 {
        u64::MAX >> (64 - self.per_word * self.bits)
    }

    #[inline]
    pub fn lowest_nonzero(&self, element: &Element) -> Option<usize> {
        let word = element.0[..self.words].iter().position(|&word| word != 0)?;
        let bit = element.0[word].trailing_zeros() as usize;
        Some(word * self.per_word + if self.prime == 2 { bit } else { bit / self.bits })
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

    /// The element x^index, or zero if the index is not below the degree.
    pub fn monomial(&self, index: usize) -> Element {
        let mut monomial = Element::ZERO;
        if index < self.digits {
            monomial.0[index / self.per_word] = 1 << (index % self.per_word * self.bits);
        }
        monomial
    }

    /// Brings spaced digits from below 2p to below p.
    #[inline]
    fn fold(&self, spaced: u64) -> u64 {
        let carries = (spaced + self.spaced_bias) >> self.bits & self.spaced_ones;
        spaced - carries * u64::from(self.prime)
    }

    #[inline]
    pub fn add_word(&self, a: u64, b: u64) -> u64 {
        if self.prime == 2 {
            return a ^ b;
        }
        let mask = self.spaced_mask;
        let sum = |shift: usize| self.fold((a >> shift & mask) + (b >> shift & mask)) << shift;
        sum(0) | sum(self.bits)
    }

    #[inline]
    pub fn add_row(&self, target: &mut [Element], source: &[Element]) {
        if self.prime != 2 {
            return self.add_odd_row(target, source);
        }
        if self.words == 1 {
            return target.iter_mut().zip(source).for_each(|(sum, term)| sum.0[0] ^= term.0[0]);
        }
        for (sum, term) in target.iter_mut().zip(source) {
            // A fixed count is a few vector instructions, and no loop.
            let words: [u64; BINARY_WORDS] = std::array::from_fn(|at| sum.0[at] ^ term.0[at]);
            sum.0[..BINARY_WORDS].copy_from_slice(&words);
        }
    }

    #[inline(never)]
    fn add_odd_row(&self, target: &mut [Element], source: &[Element]) {
        for (sum, term) in target.iter_mut().zip(source) {
            for (word, &other) in sum.0[..self.words].iter_mut().zip(&term.0) {
                *word = self.add_word(*word, other);
            }
        }
    }

    /// target += digit · source, for odd p, by doubling and adding whole words.
    #[inline(never)]
    pub fn add_multiple_row(&self, target: &mut [Element], digit: u32, source: &[Element]) {
        let mask = self.spaced_mask;
        for (sum, term) in target.iter_mut().zip(source) {
            for (word, &other) in sum.0[..self.words].iter_mut().zip(&term.0) {
                let mut sums = [*word & mask, *word >> self.bits & mask];
                let mut doubles = [other & mask, other >> self.bits & mask];
                for bit in 0..u32::BITS - digit.leading_zeros() {
                    let taken = u64::from(digit >> bit & 1).wrapping_neg();
                    sums = [0, 1].map(|half| self.fold(sums[half] + (doubles[half] & taken)));
                    doubles = doubles.map(|double| self.fold(2 * double));
                }
                *word = sums[0] | sums[1] << self.bits;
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
            let mask = self.spaced_mask;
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

/// Big integers are worked on this many digits at a time.
fn digits_in_word(base: u32) -> usize {
    u64::MAX.ilog(base.into()) as usize
}

/// The integer with these digits, lowest first.
pub(crate) fn integer_from_digits(digits: &[u32], base: u32) -> BigUint {
    digits.chunks(digits_in_word(base)).rev().fold(BigUint::ZERO, |value, digits| {
        let base = u64::from(base);
        let low = digits.iter().rev().fold(0, |low, &digit| low * base + u64::from(digit));
        value * base.pow(digits.len() as u32) + low
    })
}

/// The digits of an integer, lowest first, without leading zeros.
pub(crate) fn digits_of_integer(value: &BigUint, base: u32) -> Vec<u32> {
    if base == 2 {
        return (0..value.bits()).map(|bit| u32::from(value.bit(bit))).collect();
    }
    let (count, base) = (digits_in_word(base), u64::from(base));
    let (mut digits, mut rest, step) = (Vec::new(), value.clone(), base.pow(count as u32));
    while rest != BigUint::ZERO {
        let mut low = (&rest % step).iter_u64_digits().next().unwrap_or(0);
        rest /= step;
        for _ in 0..count {
            digits.push((low % base) as u32);
            low /= base;
        }
    }
    digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1));
    digits
}
