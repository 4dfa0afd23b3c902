//! Odd characteristic, with digits in lanes.
//!
//! Multiplying by a constant c is the linear map x^j ↦ c·x^j, so a row operation writes down that
//! matrix and is then one matrix product. A single product is a convolution, whose high half the
//! matrix of x^degree folds down.

use super::block::{Block, Lane};
use super::euclid::{self, Remainders};
use super::matrix::Matrix;
use super::spread::{MAX_BLOCKS, Spread, Spreading, vectorised};
use super::{Kernel, LinearMap};
use crate::field::Element;
use crate::field::packing::Packing;
use crate::field::prime::inverse_modulo;

/// Shorter rows do not repay the matrix.
const MATRIX_ROW: usize = 4;

/// Builds `$kind` with the narrowest lanes that hold a digit plus a product for each digit.
macro_rules! with_lanes {
    ($kind:ident, $packing:expr, $argument:expr) => {
        match ($packing.digits.max(2) as u64 + 1) * u64::from($packing.prime - 1).pow(2) {
            0..=0xffff => Box::new($kind::<u16, 16>::new(Spreading::new($packing), $argument)),
            0x1_0000..=0xffff_ffff => {
                Box::new($kind::<u32, 8>::new(Spreading::new($packing), $argument))
            }
            _ => Box::new($kind::<u64, 4>::new(Spreading::new($packing), $argument)),
        }
    };
}

pub fn kernel(packing: Packing, modulus: &[u32]) -> Box<dyn Kernel> {
    with_lanes!(Odd, packing, modulus)
}

pub fn linear_map(packing: Packing, images: &[Element]) -> Box<dyn LinearMap> {
    with_lanes!(Matrix, packing, images)
}

struct Odd<L, const N: usize> {
    spreading: Spreading<L, N>,
    /// x^degree, reduced.
    excess: Spread<L, N>,
    /// Multiplication by x^degree.
    overflow: Matrix<L, N>,
}

/// The matrix of multiplication by `factor`, given x^degree.
#[inline(never)]
fn multiplication<L: Lane, const N: usize>(
    spreading: &Spreading<L, N>,
    excess: &Spread<L, N>,
    mut factor: Spread<L, N>,
) -> Matrix<L, N> {
    let (mut matrix, degree) = (Matrix::zero(*spreading), spreading.packing.digits);
    vectorised(
        #[inline(always)]
        || {
            for power in 0..degree {
                let top = factor.digits()[degree - 1];
                // Lanes past the degree hold stale digits, which only move further up.
                for block in (0..spreading.blocks).rev() {
                    matrix.set(power, block, factor.block(block));
                    let sum =
                        factor.shifted(block, 1).add_product::<L, N>(top, excess.block(block));
                    factor.set(block, spreading.residues(sum));
                }
            }
        },
    );
    matrix
}

impl<L: Lane, const N: usize> Odd<L, N> {
    fn new(spreading: Spreading<L, N>, modulus: &[u32]) -> Self {
        let packing = spreading.packing;
        let excess = spreading.spread(&packing.negate(&packing.pack(modulus.iter().copied())));
        Self { spreading, excess, overflow: multiplication(&spreading, &excess, excess) }
    }

    /// Σ a_i·b_i, folded down once.
    #[inline(always)]
    fn sum_of_products(&self, a: &[Element], b: &[Element]) -> Element {
        let (spreading, degree) = (&self.spreading, self.spreading.packing.digits);
        let mut wide = [[L::default(); N]; 2 * MAX_BLOCKS];
        for (a, b) in a.iter().zip(b) {
            let (a, b) = (spreading.spread(a), spreading.spread(b));
            for (index, block) in wide[..(2 * degree - 1).div_ceil(N)].iter_mut().enumerate() {
                // Only some digits of a shift b as far as this block, and not past it.
                let powers = (index * N + 1).saturating_sub(degree)..degree.min((index + 1) * N);
                let mut sum = Block::of(*block);
                for (power, &digit) in powers.clone().zip(&a.digits()[powers]) {
                    sum = sum.add_product::<L, N>(digit, b.shifted(index, power as isize));
                }
                *block = spreading.residues(sum).lanes();
            }
        }
        let mut sum = [Spread::zero()];
        sum[0].digits_mut()[..degree].copy_from_slice(&wide.as_flattened()[..degree]);
        self.overflow.add_images(&mut sum, wide.as_flattened()[degree..].as_chunks().0);
        spreading.pack(&sum[0])
    }
}

impl<L: Lane, const N: usize> Kernel for Odd<L, N> {
    fn multiply(&self, a: &Element, b: &Element) -> Element {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    fn inverse(&self, element: &Element) -> Option<Element> {
        let (spreading, packing) = (self.spreading, self.spreading.packing);
        // With −1 to lead it, the excess is minus the modulus.
        let (lead, f, g) = (u64::from(packing.prime - 1), self.excess, spreading.spread(element));
        let v = spreading.spread(&packing.monomial(packing.digits - 1));
        let mut pair = Pair { spreading, lead, f, g, u: Spread::zero(), v };
        let is_unit = vectorised(
            #[inline(always)]
            || euclid::run(packing.digits, &mut pair),
        );
        let scale = inverse_modulo(pair.lead as u32, packing.prime);
        let mut inverse = [Element::ZERO];
        packing.add_multiple_row(&mut inverse, scale, &[spreading.pack(&pair.u)]);
        is_unit.then_some(inverse[0])
    }

    fn add_scaled(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        let (spreading, packing) = (&self.spreading, &self.spreading.packing);
        if target.len().min(source.len()) >= MATRIX_ROW {
            multiplication(spreading, &self.excess, spreading.spread(factor))
                .map_row(target, source, true);
        } else {
            for (sum, term) in target.iter_mut().zip(source).filter(|(_, term)| !term.is_zero()) {
                *sum = packing.add(sum, &self.multiply(factor, term));
            }
        }
    }

    fn add_multiple(&self, target: &mut [Element], digit: u32, source: &[Element]) {
        self.spreading.packing.add_multiple_row(target, digit, source);
    }

    #[inline(never)]
    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        vectorised(
            #[inline(always)]
            || self.sum_of_products(a, b),
        )
    }
}

/// The state of Euclid's algorithm. It multiplies g by the leading digit of f, to spare a division.
struct Pair<L, const N: usize> {
    spreading: Spreading<L, N>,
    lead: u64,
    f: Spread<L, N>,
    g: Spread<L, N>,
    u: Spread<L, N>,
    v: Spread<L, N>,
}

impl<L: Lane, const N: usize> Remainders for Pair<L, N> {
    #[inline(always)]
    fn step(&mut self, may_exchange: bool) -> bool {
        let Self { spreading, f, g, u, v, .. } = self;
        let lead: u64 = g.digits()[spreading.packing.digits - 1].into();
        let exchanges = may_exchange && lead != 0;
        let (scale, cancel) = (L::of(self.lead), L::of(u64::from(spreading.packing.prime) - lead));
        let combine = |of_g, of_f| {
            Block::default().add_product::<L, N>(scale, of_g).add_product::<L, N>(cancel, of_f)
        };
        for block in (0..spreading.blocks).rev() {
            let raised = g.shifted(block, 1);
            g.set(block, spreading.residues(combine(raised, f.block(block))));
            if exchanges {
                f.set(block, raised);
            }
        }
        for block in 0..spreading.blocks {
            let (kept, lowered) = (v.block(block), u.shifted(block, -1));
            v.set(block, spreading.residues(combine(kept, lowered)));
            u.set(block, if exchanges { kept } else { lowered });
        }
        if exchanges {
            self.lead = lead;
        }
        exchanges
    }
}
