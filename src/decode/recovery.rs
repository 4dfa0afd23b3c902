//! Message recovery (section III-B): all f with Q_0(X) + Σ Q_l(f(γ^(l−1)X)) = 0.
//!
//! The coefficient of X^\[i\] is q_(0,i) + Σ_(j ≤ i) A_(i−j)(γ^\[i\])·u_j^\[i−j\], where
//! A_b(Z) = Σ_l q_(l,b)·Z^(l−1). Where A_0(γ^\[i\]) is not zero, it gives u_i. Where it is, u_i is
//! free and the rest constrains the earlier free choices. All d coefficients must vanish, not
//! only the first k. These are the cases of the paper's Lemma 1.
//!
//! The solutions so far are f_0(X) + Σ g(c·X), with a c for each direction g. On them the coefficient
//! is value + Σ slope·c^\[i\], which is linear in the c^\[i\] over the whole field.

use super::solutions::{Direction, SolutionSpace, add_at_multiple};
use super::system::Interpolant;
use crate::algebra::{Linearized, Row};
use crate::code::Code;
use crate::error::{Result, require};
use crate::field::{Element, Field};
use crate::limits::MAX_MATRIX_ELEMENTS;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::Arc;

/// What one coefficient's equation did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    Solved,
    Free,
    /// Every remaining solution satisfied it.
    Holds,
    /// It ruled out some solutions.
    Cuts,
    Contradiction,
}

/// The equation constant + Σ factor_j·u_j^\[index−j\] = 0 of one coefficient of one Q.
#[derive(Default)]
pub(crate) struct Equation {
    pub interpolant: usize,
    pub index: usize,
    pub constant: Element,
    /// The j that occur.
    pub symbols: Range<usize>,
    pub factors: Row,
}

impl Equation {
    /// A(γ^\[i\]), the factor of u_i, if this is the first equation that has u_i.
    pub fn lead(&self) -> Option<Element> {
        (self.interpolant == 0 && self.symbols.end > self.index)
            .then(|| self.factors.last().copied().unwrap_or(Element::ZERO))
    }
}

/// f_0 or a direction, as far as it is known.
struct Partial {
    symbols: Row,
    /// u_j^\[i−j\] for the j of the last equation, which was that of X^\[i\].
    raised: Row,
    /// Σ factor_j·u_j^\[i−j\] in that equation: a direction's slope. For f_0 it has the constant too.
    value: Element,
}

impl Partial {
    fn zero(k: usize) -> Self {
        let zeros = vec![Element::ZERO; k];
        Self { symbols: zeros.clone(), raised: zeros, value: Element::ZERO }
    }

    /// Sets u_i during the equation of X^\[i\].
    fn set(&mut self, index: usize, symbol: Element) {
        (self.symbols[index], self.raised[index]) = (symbol, symbol);
    }

    /// Moves on to the next equation, in which each symbol is raised once more.
    fn substitute(&mut self, field: &Field, equation: &Equation, spare: &mut Row) {
        let Equation { index, symbols, factors, .. } = equation;
        field.frobenius_row(&mut spare[symbols.clone()], &self.raised[symbols.clone()]);
        std::mem::swap(&mut self.raised, spare);
        if let Some(symbol) = self.symbols.get(*index) {
            self.raised[*index] = *symbol;
        }
        self.value = field.dot(factors, &self.raised[symbols.clone()]);
    }
}

pub(crate) struct Recovery {
    field: Arc<Field>,
    k: usize,
    interpolants: Vec<Interpolant>,
    /// γ^\[i\] for each coefficient.
    conjugates: Row,
    /// f_0. `None` after a contradiction.
    offset: Option<Partial>,
    /// Each with its free symbol.
    directions: Vec<(usize, Partial)>,
    spare: Row,
    done: usize,
}

impl Recovery {
    /// The interpolants are not zero and have the same shape.
    pub fn new(code: &Code, interpolants: &[Interpolant]) -> Self {
        let (field, k) = (code.field.clone(), code.parameters.k());
        let coefficients = interpolants.first().map_or(0, |q| q.0[0].0.len());
        Self {
            k,
            interpolants: interpolants.iter().map(|q| lowered(&field, q)).collect(),
            conjugates: field.conjugates(&code.gamma, coefficients),
            offset: Some(Partial::zero(k)),
            directions: Vec::new(),
            spare: vec![Element::ZERO; k],
            done: 0,
            field,
        }
    }

    pub fn length(&self) -> usize {
        self.interpolants.len() * self.conjugates.len()
    }

    /// How many equations have been imposed.
    pub fn done(&self) -> usize {
        self.done
    }

    /// Over GF(q). `None` after a contradiction.
    pub fn dimension(&self) -> Option<usize> {
        self.offset.as_ref().map(|_| self.directions.len() * self.field.degree())
    }

    /// One solution of the equations so far. Symbols not yet reached are zero.
    pub fn offset(&self) -> Option<&[Element]> {
        self.offset.as_ref().map(|offset| &offset.symbols[..])
    }

    /// Whether a symbol varies over the solutions so far.
    pub fn varies(&self, symbol: usize) -> bool {
        self.directions.iter().any(|(_, g)| !g.symbols[symbol].is_zero())
    }

    /// Puts the next equation in place of the last. False at the end, and after a contradiction.
    pub fn write_next(&self, equation: &mut Equation) -> bool {
        if self.offset.is_none() || self.done == self.length() {
            return false;
        }
        let (interpolant, index) =
            (self.done / self.conjugates.len(), self.done % self.conjugates.len());
        let (constants, parts) = self.interpolants[interpolant].0.split_at(1);
        let end = self.k.min(index + 1);
        let symbols = (index + 1).saturating_sub(parts[0].0.len()).min(end)..end;
        let mut factors = std::mem::take(&mut equation.factors);
        factors.clear();
        if !symbols.is_empty() {
            let first = index + 1 - end;
            factors.extend(&parts[0].0[first..][..symbols.len()]);
            let mut power = Element::ONE;
            for part in &parts[1..] {
                power = self.field.multiply(&power, &self.conjugates[index]);
                self.field.add_scaled(&mut factors, &power, &part.0[first..]);
            }
            factors.reverse();
        }
        let constant = constants[0].0[index];
        *equation = Equation { interpolant, index, constant, symbols, factors };
        true
    }

    /// The next equation's left side at the offset.
    pub fn left_side(&self, equation: &Equation) -> Element {
        let Some(offset) = &self.offset else { return equation.constant };
        let raised = |j: usize| match j == equation.index {
            true => offset.symbols[j],
            false => self.field.frobenius(&offset.raised[j]),
        };
        let symbols: Row = equation.symbols.clone().map(raised).collect();
        self.field.add(&equation.constant, &self.field.dot(&equation.factors, &symbols))
    }

    /// Imposes the equation that `write_next` gave.
    pub fn impose(&mut self, equation: &Equation) -> Result<Outcome> {
        self.done += 1;
        self.substitute(equation);
        let index = equation.index;
        Ok(match equation.lead().map(|lead| self.field.inverse(&lead)) {
            // A(γ^[i]) ≠ 0: the earlier symbols fix u_i.
            Some(Some(over_lead)) => self.solve_for(index, &over_lead),
            // A(γ^[i]) = 0: the equation binds the earlier symbols, and any u_i will do.
            Some(None) => match self.constrain(index) {
                Outcome::Contradiction => Outcome::Contradiction,
                _ => self.set_free(index)?,
            },
            // There is no new symbol: i ≥ k, or this is a further Q.
            None => self.constrain(index),
        })
    }

    /// Puts f_0 and each direction into the equation.
    fn substitute(&mut self, equation: &Equation) {
        for partial in partials(&mut self.offset, &mut self.directions) {
            partial.substitute(&self.field, equation, &mut self.spare);
        }
        if let Some(offset) = &mut self.offset {
            offset.value = self.field.add(&offset.value, &equation.constant);
        }
    }

    /// u_i = −value / A(γ^\[i\]).
    fn solve_for(&mut self, index: usize, over_lead: &Element) -> Outcome {
        let factor = self.field.negate(over_lead);
        for partial in partials(&mut self.offset, &mut self.directions) {
            partial.set(index, self.field.multiply(&partial.value, &factor));
        }
        Outcome::Solved
    }

    /// Keeps the solutions with value + Σ slope·c^\[i\] = 0. The first direction that has a slope
    /// is the pivot: the equation fixes its c, so it is shared out among f_0 and the others.
    fn constrain(&mut self, index: usize) -> Outcome {
        let field = &*self.field;
        let mut slopes = self.directions.iter().map(|(_, g)| &g.value).enumerate();
        let pivot = slopes.find_map(|(place, slope)| Some((place, field.inverse(slope)?)));
        let Some((place, over_slope)) = pivot else {
            if self.offset.as_ref().is_some_and(|offset| offset.value.is_zero()) {
                return Outcome::Holds;
            }
            (self.offset, self.directions) = (None, Vec::new());
            return Outcome::Contradiction;
        };
        let (_, pivot) = self.directions.remove(place);
        for partial in partials(&mut self.offset, &mut self.directions) {
            let raised_c = field.negate(&field.multiply(&partial.value, &over_slope));
            let c = field.root(&raised_c, index);
            add_at_multiple(field, &mut partial.symbols, &pivot.symbols, &c);
            field.add_scaled(&mut partial.raised, &raised_c, &pivot.raised);
        }
        Outcome::Cuts
    }

    /// Adds the direction X^\[i\].
    fn set_free(&mut self, index: usize) -> Result<Outcome> {
        // A report writes out the basis over GF(q).
        let dimension = (self.directions.len() + 1) * self.field.degree();
        require!(
            dimension as u64 * 2 * self.k as u64 <= MAX_MATRIX_ELEMENTS,
            "received",
            "The solution space reaches dimension {dimension}, past the memory limit of {MAX_MATRIX_ELEMENTS} elements."
        );
        let mut direction = Partial::zero(self.k);
        direction.set(index, Element::ONE);
        self.directions.push((index, direction));
        Ok(Outcome::Free)
    }

    pub fn into_solutions(self) -> Option<SolutionSpace> {
        let directions = (self.directions.into_iter())
            .map(|(free_symbol, g)| Direction { free_symbol, symbols: g.symbols });
        Some(SolutionSpace::new(self.field, self.offset?.symbols, directions.collect()))
    }
}

/// f_0, then the directions.
fn partials<'a>(
    offset: &'a mut Option<Partial>,
    directions: &'a mut [(usize, Partial)],
) -> impl Iterator<Item = &'a mut Partial> {
    offset.iter_mut().chain(directions.iter_mut().map(|(_, g)| g))
}

/// While every q_(i,0) is zero, Q = (Q′)^q for a Q′ with the same solutions: its coefficients are
/// the q-th roots of Q's, one place lower. This keeps A(X) from being the zero polynomial.
fn lowered(field: &Field, interpolant: &Interpolant) -> Interpolant {
    let lowest = |part: &Linearized| part.0.iter().position(|coefficient| !coefficient.is_zero());
    let shift = interpolant.0.iter().filter_map(lowest).min().unwrap_or(0);
    let lower = |part: &Linearized| {
        let mut roots: Row =
            part.0.iter().skip(shift).map(|value| field.root(value, shift)).collect();
        roots.resize(part.0.len(), Element::ZERO);
        Linearized(roots)
    };
    Interpolant(interpolant.0.iter().map(lower).collect())
}
