//! x86-64 vectors whose 128-bit lanes each work on one element of a row.

use crate::field::Element;
use std::arch::x86_64::*;

/// Making a value is unsafe unless the processor has the type's instructions: PCLMULQDQ and AVX2,
/// and for two lanes also VPCLMULQDQ. So a value proves that it has them.
pub trait Lanes: Copy {
    const COUNT: usize;

    /// The word in the low half of each lane.
    unsafe fn word(word: u64) -> Self;
    /// One pair of words from each element of a group. A short group's element fills every lane.
    unsafe fn load(group: &[Element], pair: usize) -> Self;
    fn store(self, group: &mut [Element], pair: usize);

    /// The carry-less product of one half of each: 0 takes both low halves, 1 the high half of
    /// `self`, and 0x11 both high halves.
    fn times<const HALVES: i32>(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    /// The high half, moved down.
    fn high(self) -> Self;
    /// The low half of `self`, and above it the low half of `other`.
    fn join(self, other: Self) -> Self;
    /// Each half, shifted by the count in that half of `bits`.
    fn shift_down(self, bits: Self) -> Self;
    fn shift_up(self, bits: Self) -> Self;
}

macro_rules! operations {
    ($times:ident, $high:ident, $($name:ident: $instruction:ident),+) => {
        #[inline(always)]
        fn times<const HALVES: i32>(self, other: Self) -> Self {
            // SAFETY: `self` proves the instructions, here and below.
            unsafe { $times::<HALVES>(self, other) }
        }

        #[inline(always)]
        fn high(self) -> Self {
            unsafe { $high::<8>(self) }
        }

        $(#[inline(always)]
        fn $name(self, other: Self) -> Self {
            unsafe { $instruction(self, other) }
        })+
    };
}

impl Lanes for __m128i {
    const COUNT: usize = 1;

    #[inline(always)]
    unsafe fn word(word: u64) -> Self {
        // SAFETY: the caller vouches for the instructions.
        unsafe { _mm_cvtsi64_si128(word as i64) }
    }

    #[inline(always)]
    unsafe fn load(group: &[Element], pair: usize) -> Self {
        // SAFETY: the slice has the 16 bytes that are read.
        unsafe { _mm_loadu_si128(group[0].0[2 * pair..][..2].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, group: &mut [Element], pair: usize) {
        // SAFETY: the slice has the 16 bytes that are written.
        unsafe { _mm_storeu_si128(group[0].0[2 * pair..][..2].as_mut_ptr().cast(), self) }
    }

    operations!(
        _mm_clmulepi64_si128, _mm_srli_si128,
        xor: _mm_xor_si128, and: _mm_and_si128, join: _mm_unpacklo_epi64,
        shift_down: _mm_srlv_epi64, shift_up: _mm_sllv_epi64
    );
}

impl Lanes for __m256i {
    const COUNT: usize = 2;

    #[inline(always)]
    unsafe fn word(word: u64) -> Self {
        // SAFETY: the caller vouches for the instructions.
        unsafe { _mm256_broadcastsi128_si256(Lanes::word(word)) }
    }

    #[inline(always)]
    unsafe fn load(group: &[Element], pair: usize) -> Self {
        let last = &group[group.len() - 1..];
        // SAFETY: the caller vouches for the instructions.
        unsafe { _mm256_set_m128i(Lanes::load(last, pair), Lanes::load(group, pair)) }
    }

    #[inline(always)]
    fn store(self, group: &mut [Element], pair: usize) {
        let last = group.len() - 1;
        // SAFETY: `self` proves the instructions.
        unsafe {
            _mm256_castsi256_si128(self).store(group, pair);
            _mm256_extracti128_si256::<1>(self).store(&mut group[last..], pair);
        }
    }

    operations!(
        _mm256_clmulepi64_epi128, _mm256_srli_si256,
        xor: _mm256_xor_si256, and: _mm256_and_si256, join: _mm256_unpacklo_epi64,
        shift_down: _mm256_srlv_epi64, shift_up: _mm256_sllv_epi64
    );
}
