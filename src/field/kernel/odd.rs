//! Odd characteristic, with lazy reduction.
//!
//! Digits are spread into the narrowest lanes that hold a whole sum of products. The inner loops
//! are then plain multiply-adds, which vectorise, and each digit is reduced modulo p only once.

use super::{Kernel, LinearMap};
use crate::field::Element;
use crate::field::packing::Packing;
use crate::field::prime::inverse_modulo;

/// Rows are padded to a multiple of this many lanes.
const BLOCK: usize = 8;

trait Lane: Copy + Send + Sync + 'static {
    const ZERO: Self;
    fn of(digit: u32) -> Self;
    fn add_product(self, a: Self, b: Self) -> Self;
    /// The residue modulo p, given ⌈2^32 / p⌉.
    fn residue(self, prime: u32, reciprocal: u32) -> u32;
}

macro_rules! lanes {
    ($($lane:ty),+) => {$(
        impl Lane for $lane {
            const ZERO: Self = 0;

            fn of(digit: u32) -> Self {
                digit as Self
            }

            fn add_product(self, a: Self, b: Self) -> Self {
                self + a * b
            }

            fn residue(self, prime: u32, reciprocal: u32) -> u32 {
                if Self::BITS > 16 {
                    return (self % prime as Self) as u32;
                }
                // Lemire's direct remainder is exact for 16-bit values.
                (u64::from(reciprocal.wrapping_mul(self as u32)) * u64::from(prime) >> 32) as u32
            }
        }
    )+};
}
lanes!(u16, u32, u64);

/// Builds `$kind` with the narrowest lanes, and room for the most digits that can meet them.
macro_rules! with_lanes {
    ($kind:ident, $packing:expr, $argument:expr) => {
        match (2 * $packing.digits as u64 + 1) * u64::from($packing.prime - 1).pow(2) {
            0..=0xffff => Box::new($kind::<u16, 328>::new($packing, $argument)),
            0x1_0000..=0xffff_ffff => Box::new($kind::<u32, 144>::new($packing, $argument)),
            _ => Box::new($kind::<u64, 48>::new($packing, $argument)),
        }
    };
}

pub fn kernel(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    with_lanes!(Odd, packing, modulus)
}

pub fn linear_map(packing: Packing, images: &[Element]) -> Box<dyn LinearMap> {
    with_lanes!(Matrix, packing, images)
}

#[inline]
fn accumulate<L: Lane>(sum: &mut [L], digit: u32, row: &[L]) {
    if digit != 0 {
        for (sum, row) in sum.as_chunks_mut::<BLOCK>().0.iter_mut().zip(row.as_chunks::<BLOCK>().0) {
            *sum = std::array::from_fn(|lane| sum[lane].add_product(L::of(digit), row[lane]));
        }
    }
}

/// A linear map, as the images of the powers of x.
struct Matrix<L, const ROOM: usize> {
    packing: Packing,
    reciprocal: u32,
    stride: usize,
    rows: Vec<L>,
}

impl<L: Lane, const ROOM: usize> Matrix<L, ROOM> {
    fn new(packing: Packing, images: &[Element]) -> Self {
        let stride = packing.digits.next_multiple_of(BLOCK);
        let mut rows = vec![L::ZERO; images.len() * stride];
        for (row, image) in rows.chunks_mut(stride).zip(images) {
            packing.for_each_digit(image, |index, digit| row[index] = L::of(digit));
        }
        Self { packing, reciprocal: u32::MAX / packing.prime + 1, stride, rows }
    }

    fn row(&self, index: usize) -> &[L] {
        &self.rows[index * self.stride..][..self.stride]
    }

    fn residue(&self, lane: L) -> u32 {
        lane.residue(self.packing.prime, self.reciprocal)
    }

    fn pack(&self, lanes: &[L]) -> Element {
        self.packing.pack(lanes.iter().map(|&lane| self.residue(lane)))
    }
}

impl<L: Lane, const ROOM: usize> LinearMap for Matrix<L, ROOM> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        for (image, argument) in target.iter_mut().zip(source) {
            let mut sum = [L::ZERO; ROOM];
            let add_row = |index, digit| accumulate(&mut sum, digit, self.row(index));
            self.packing.for_each_digit(argument, add_row);
            *image = self.pack(&sum);
        }
    }
}

struct Odd<L, const ROOM: usize> {
    modulus: Vec<u32>,
    /// Multiplication by x^degree, which folds the high half of a product down.
    overflow: Matrix<L, ROOM>,
}

impl<L: Lane, const ROOM: usize> Odd<L, ROOM> {
    fn new(packing: Packing, modulus: &[u32]) -> Self {
        let mut power = packing.unpack(&packing.monomial(packing.digits - 1));
        let mut times_x = || {
            power.insert(0, 0);
            let top = power.pop().unwrap_or(0);
            subtract_multiple(&mut power, top, modulus, packing.prime);
            packing.pack(power.iter().copied())
        };
        let images: Vec<Element> = (1..packing.digits).map(|_| times_x()).collect();
        Self { modulus: modulus.to_vec(), overflow: Matrix::new(packing, &images) }
    }

    /// Σ a_i·b_i, folded down once.
    fn sum_of_products(&self, a: &[Element], b: &[Element]) -> Element {
        let Matrix { packing, stride, .. } = self.overflow;
        let degree = packing.digits;
        let mut wide = [[L::ZERO; ROOM]; 2];
        let wide = wide.as_flattened_mut();
        let mut spread = [L::ZERO; ROOM];
        for (term, (a, b)) in a.iter().zip(b).enumerate() {
            if term > 0 {
                for lane in &mut wide[..2 * degree] {
                    *lane = L::of(self.overflow.residue(*lane));
                }
            }
            packing.for_each_digit(b, |index, digit| spread[index] = L::of(digit));
            let add_shift = |index, digit| accumulate(&mut wide[index..], digit, &spread[..stride]);
            packing.for_each_digit(a, add_shift);
        }
        spread[..degree].copy_from_slice(&wide[..degree]);
        for (index, &lane) in wide[degree..2 * degree - 1].iter().enumerate() {
            accumulate(&mut spread, self.overflow.residue(lane), self.overflow.row(index));
        }
        self.overflow.pack(&spread)
    }
}

fn subtract_multiple(target: &mut [u32], factor: u32, source: &[u32], prime: u32) {
    if factor != 0 {
        for (digit, term) in target.iter_mut().zip(source) {
            *digit = (*digit + (prime - factor) * term) % prime;
        }
    }
}

impl<L: Lane, const ROOM: usize> Kernel for Odd<L, ROOM> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    /// Euclid's algorithm. Throughout, factor · element ≡ remainder.
    fn inverse(&self, element: &Element) -> Option<Element> {
        let packing = self.overflow.packing;
        let prime = packing.prime;
        let degree = |digits: &[u32]| digits.iter().rposition(|&digit| digit != 0);
        let mut long = (self.modulus.clone(), vec![0; packing.digits]);
        let mut short = (packing.unpack(element), packing.unpack(&Element::ONE));
        loop {
            let short_degree = degree(&short.0)?;
            let scale = inverse_modulo(short.0[short_degree], prime);
            if short_degree == 0 {
                return Some(packing.pack(short.1.iter().map(|digit| digit * scale % prime)));
            }
            let factor = &short.1[..=degree(&short.1)?];
            for gap in (0..=degree(&long.0)? - short_degree).rev() {
                let quotient = long.0[gap + short_degree] * scale % prime;
                subtract_multiple(&mut long.0[gap..], quotient, &short.0[..=short_degree], prime);
                subtract_multiple(&mut long.1[gap..], quotient, factor, prime);
            }
            std::mem::swap(&mut long, &mut short);
        }
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        for (sum, term) in target.iter_mut().zip(source).filter(|(_, term)| !term.is_zero()) {
            *sum = self.overflow.packing.add(sum, &self.multiply(factor, term));
        }
    }

    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        self.sum_of_products(a, b)
    }
}
