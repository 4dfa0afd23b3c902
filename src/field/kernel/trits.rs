//! Polynomials over GF(3), bit-sliced: one plane of bits marks the ones, and another the twos.
//!
//! Negation exchanges the planes, and a sum takes six logical operations for a whole word.
//!
//! An element packs a digit as two neighbouring bits, so each plane fills every other bit of it.
//! A *slice* of 128 digits therefore interleaves two packed halves: digits 0 to 63 take the even
//! bits of its planes, and digits 64 to 127 the odd ones. That order costs a few masks to enter and
//! to leave, where the natural one would cost a shuffle.

use crate::field::Element;
use std::array::from_fn;
use std::ops::{Add, BitAnd, BitOr, BitXor, Neg, Not, Shl, Shr};

const EVEN: u128 = u128::MAX / 3;

/// 128 bits, as an integer or in a vector register.
pub trait Plane:
    Copy
    + From<u128>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
}

impl Plane for u128 {}
impl Plane for super::vector::Vector {}

#[derive(Clone, Copy, Default)]
pub struct Slice<T> {
    pub ones: T,
    pub twos: T,
}

/// Exchanges the odd bits of `a` with the even bits of `b`. Doing so twice changes nothing.
#[inline(always)]
fn interleave<T: Plane>(a: T, b: T) -> [T; 2] {
    let change = (a >> 1 ^ b) & EVEN.into();
    [a ^ change << 1, b ^ change]
}

impl<T: Plane> Slice<T> {
    #[inline(always)]
    pub fn from_packed([low, high]: [T; 2]) -> Self {
        let [ones, twos] = interleave(low, high);
        Self { ones, twos }
    }

    #[inline(always)]
    pub fn packed(self) -> [T; 2] {
        interleave(self.ones, self.twos)
    }
}

impl<T: Plane> Add for Slice<T> {
    type Output = Self;

    /// A sum is 1 as 0 + 1, 1 + 0 or 2 + 2. In just those cases the terms agree on being 2, and
    /// either differ on being 1 or are 2. Likewise for 2, with the planes exchanged.
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (ones, twos) = (self.ones ^ other.ones, self.twos ^ other.twos);
        Self { ones: !twos & (ones ^ other.twos), twos: !ones & (twos ^ other.ones) }
    }
}

impl<T> Neg for Slice<T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { ones: self.twos, twos: self.ones }
    }
}

/// A polynomial of `S` slices, lowest powers first.
#[derive(Clone, Copy)]
pub struct Trits<const S: usize>(pub [Slice<u128>; S]);

/// Where a digit of the last slice lies.
#[derive(Clone, Copy)]
pub struct Place(u128);

impl Place {
    pub fn of(power: usize) -> Self {
        Self(1 << (power % 64 * 2 + power / 64 % 2))
    }
}

impl<const S: usize> Trits<S> {
    pub const ZERO: Self = Self([Slice { ones: 0, twos: 0 }; S]);

    #[inline(always)]
    pub fn of(element: &Element) -> Self {
        let half = |at: usize| u128::from(element.0[at]) | u128::from(element.0[at + 1]) << 64;
        Self(from_fn(|index| Slice::from_packed([half(4 * index), half(4 * index + 2)])))
    }

    #[inline(always)]
    pub fn element(self) -> Element {
        let mut element = Element::ZERO;
        for (words, slice) in element.0.as_chunks_mut().0.iter_mut().zip(self.0) {
            let [low, high] = slice.packed();
            *words = [low as u64, (low >> 64) as u64, high as u64, (high >> 64) as u64];
        }
        element
    }

    /// digit · x^power, where the power lies in the last slice.
    pub fn term(digit: usize, place: Place) -> Self {
        let mut term = Self::ZERO;
        term.0[S - 1].ones = place.0;
        term.multiples()[digit]
    }

    #[inline(always)]
    pub fn digit(&self, place: Place) -> usize {
        let Slice { ones, twos } = self.0[S - 1];
        usize::from(ones & place.0 != 0) + 2 * usize::from(twos & place.0 != 0)
    }

    /// Indexed by a digit. The fourth entry spares a bounds check.
    #[inline(always)]
    pub fn multiples(self) -> [Self; 4] {
        [Self::ZERO, self, -self, Self::ZERO]
    }

    #[inline(always)]
    fn map_planes(self, map: impl Fn([u128; S], usize) -> u128) -> Self {
        let ones = from_fn(|index| self.0[index].ones);
        let twos = from_fn(|index| self.0[index].twos);
        Self(from_fn(|index| Slice { ones: map(ones, index), twos: map(twos, index) }))
    }

    /// Times x, less what leaves the last slice.
    #[inline(always)]
    pub fn raised(self) -> Self {
        self.map_planes(|plane, index| {
            let carry = if index > 0 { plane[index - 1] >> 127 } else { 0 };
            plane[index] << 2 | plane[index] >> 125 & 2 | carry
        })
    }

    /// Divided by x, less the constant term.
    #[inline(always)]
    pub fn lowered(self) -> Self {
        self.map_planes(|plane, index| {
            let carry = if index + 1 < S { plane[index + 1] << 127 } else { 0 };
            plane[index] >> 2 | (plane[index] & 2) << 125 | carry
        })
    }
}

impl<const S: usize> Add for Trits<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(from_fn(|index| self.0[index] + other.0[index]))
    }
}

impl<const S: usize> Neg for Trits<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(from_fn(|index| -self.0[index]))
    }
}
