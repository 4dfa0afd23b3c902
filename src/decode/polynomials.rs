//! The polynomials that solve the decoder's equation, whether or not they are messages.
//!
//! If g solves the homogeneous equation, so does g(cX) for every c in GF(q^m). So the solutions are
//!
//! f(X) = f_0(X) + g_1(c_1·X) + … + g_r(c_r·X),
//!
//! with one direction g for each free symbol, where a basis over GF(q) needs m. The c_i are the
//! *scales*. For an interleaved code, f and each g are several polynomials, one after another.

use super::recovery::{Equation, Recovery};
use super::system::Interpolant;
use super::{Phase, Progress};
use crate::algebra::{AffineSpace, Linearized, Row, matrix};
use crate::code::{Code, Subcode};
use crate::error::Result;
use crate::field::{Element, Field};
use std::sync::Arc;

#[derive(Clone)]
pub(crate) struct Polynomials {
    pub field: Arc<Field>,
    /// The coefficients of one polynomial.
    pub k: usize,
    /// The solution f_0, whose free symbols are zero.
    pub offset: Row,
    pub directions: Vec<Direction>,
}

/// A solution g of the homogeneous equation. It is one at its own free symbol and zero at the others.
#[derive(Clone, Debug)]
pub(crate) struct Direction {
    pub free_symbol: usize,
    pub symbols: Row,
}

impl Polynomials {
    /// Runs recovery to its end. `None` if nothing solves all the interpolants.
    pub fn solving(
        code: &Code,
        interpolants: &[Interpolant],
        progress: Progress,
    ) -> Result<Option<Self>> {
        let (mut recovery, mut equation) = (Recovery::new(code, interpolants), Equation::default());
        while recovery.write_next(&mut equation) {
            progress(Phase::Recovering, recovery.done(), recovery.length());
            recovery.impose(&equation)?;
        }
        Ok(recovery.into_solutions())
    }

    /// The dimension over GF(q).
    pub fn dimension(&self) -> usize {
        self.directions.len() * self.field.degree()
    }

    /// The solution with these scales.
    pub fn member(&self, scales: &[Element]) -> Row {
        self.plus_directions(self.offset.clone(), scales)
    }

    /// The solution of the homogeneous equation with these scales.
    pub fn difference(&self, scales: &[Element]) -> Row {
        self.plus_directions(vec![Element::ZERO; self.offset.len()], scales)
    }

    fn plus_directions(&self, mut sum: Row, scales: &[Element]) -> Row {
        for (g, scale) in self.directions.iter().zip(scales) {
            add_at_multiple(&self.field, &mut sum, &g.symbols, scale, self.k);
        }
        sum
    }

    /// Whether as many elements of the field as the offset has are a solution.
    pub fn contains(&self, coefficients: &[Element]) -> bool {
        let scale =
            |g: &Direction| self.field.root(&coefficients[g.free_symbol], g.free_symbol % self.k);
        self.member(&self.directions.iter().map(scale).collect::<Row>()) == coefficients
    }

    /// The basis over GF(q) in which each free symbol is 1, x, x², … in turn.
    pub fn basis(&self) -> impl Iterator<Item = Row> {
        let field = &*self.field;
        self.directions.iter().flat_map(move |g| {
            let root_of_x = field.root(&field.x(), g.free_symbol % self.k);
            let conjugates = field.conjugates(&root_of_x, self.k);
            let next = move |last: &Row| {
                let pairs = last.iter().zip(conjugates.iter().cycle());
                Some(pairs.map(|(a, b)| field.multiply(a, b)).collect())
            };
            std::iter::successors(Some(g.symbols.clone()), next).take(field.degree())
        })
    }

    /// The scales of the solutions that pass a subcode's checks. `None` if there are none.
    ///
    /// A check is linear in the scales over GF(q) only, which is why it can leave so few. `visit`
    /// hears what each one leaves, up to the first that leaves nothing.
    pub fn cut(
        &self,
        subcode: &Subcode,
        mut visit: impl FnMut(Option<usize>),
    ) -> Option<AffineSpace> {
        let (field, count) = (&*self.field, self.directions.len());
        let unit = |index: usize| {
            let mut scales = vec![Element::ZERO; count];
            scales[index / field.degree()] = field.unit(index % field.degree(), 1);
            scales
        };
        let basis = (0..self.dimension()).map(unit).collect();
        let all = AffineSpace { offset: vec![Element::ZERO; count], basis };
        subcode.checks(field).try_fold(all, |set, check| {
            let left = set.where_zero(field, &self.values_of_check(&check, &set));
            visit(left.as_ref().map(AffineSpace::dimension));
            left
        })
    }

    /// A check as an affine map on a set of scales, in the form that `where_zero` takes. On g(cX) it
    /// is Σ factor_j·g_j·c^\[j\], a linearized polynomial in c.
    fn values_of_check(&self, check: &[Element], set: &AffineSpace) -> Row {
        let field = &*self.field;
        let mut values = vec![Element::ZERO; 1 + set.dimension()];
        values[0] = field.dot(check, &self.offset);
        let columns = matrix::transpose(&[std::slice::from_ref(&set.offset), &set.basis].concat());
        for (g, scales) in self.directions.iter().zip(columns) {
            let in_c = check.iter().zip(&g.symbols).map(|(a, b)| field.multiply(a, b)).collect();
            field.add_scaled(
                &mut values,
                &Element::ONE,
                &Linearized(in_c).evaluate(field, &scales),
            );
        }
        values
    }
}

/// f(X) += g(cX), whose coefficients are g_j·c^\[j\], for each polynomial of k coefficients.
pub(super) fn add_at_multiple(
    field: &Field,
    f: &mut [Element],
    g: &[Element],
    c: &Element,
    k: usize,
) {
    for ((sum, symbol), conjugate) in f.iter_mut().zip(g).zip(field.conjugates(c, k).iter().cycle())
    {
        *sum = field.add(sum, &field.multiply(symbol, conjugate));
    }
}
