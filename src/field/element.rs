use std::cmp::Ordering;

/// Enough for 512 bits of digits in any base, rounded up to whole SIMD lanes.
pub(super) const WORDS: usize = 12;

/// An element of a finite field.
///
/// It has meaning only together with the [`Code`](crate::Code) that made it, which also reads and
/// prints it. Elements are ordered as their integers are, and the default is zero.
// One type for every field keeps the algorithms free of generics, and the wasm small. The base-p
// digits are packed as `Packing` says; a kernel touches only the words that its field uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
// In wasm the alignment gains nothing, and would send every row down the allocator's slow path.
#[cfg_attr(not(target_arch = "wasm32"), repr(align(16)))]
pub struct Element(pub(super) [u64; WORDS]);

impl Element {
    pub(crate) const ZERO: Self = Self::constant(0);
    pub(crate) const ONE: Self = Self::constant(1);

    /// An element of the prime field.
    pub(crate) const fn constant(value: u32) -> Self {
        let mut words = [0; WORDS];
        words[0] = value as u64;
        Self(words)
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.0[0] == 0 && self.fits_one_word()
    }

    #[inline]
    pub(super) fn is_one(&self) -> bool {
        self.0[0] == 1 && self.fits_one_word()
    }

    #[inline]
    pub(super) fn fits_one_word(&self) -> bool {
        let [_, a, b, c, d, e, f, g, h, i, j, k] = self.0;
        a | b | c | d | e | f | g | h | i | j | k == 0
    }

    #[inline(always)]
    pub(super) fn from_words(words: &[u64]) -> Self {
        let mut element = Self::ZERO;
        element.0[..words.len()].copy_from_slice(words);
        element
    }
}

impl Ord for Element {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.iter().rev().cmp(other.0.iter().rev())
    }
}

impl PartialOrd for Element {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
