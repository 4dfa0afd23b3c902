//! Message recovery (section III-B): all f with Q_0(X) + Σ Q_l(f(γ^(l−1)X)) = 0.
//!
//! The coefficient of X^\[i\] is q_(0,i) + Σ_(j ≤ i) A_(i−j)(γ^\[i\])·u_j^\[i−j\], where
//! A_b(Z) = Σ_l q_(l,b)·Z^(l−1). Where A_0(γ^\[i\]) is not zero, it gives u_i. Where it is, u_i is
//! free and the rest constrains the earlier free choices. All d coefficients must vanish, not
//! only the first k. These are the cases of the paper's Lemma 1.
//!
//! The solutions so far are f_0(X) + Σ g(c·X), with a c for each direction g. On them the coefficient
//! is value + Σ slope·c^\[i\], which is linear in the c^\[i\] over the whole field.
//!
//! An interleaved message has several polynomials, each with its own Y and so its own A. Every power
//! then brings several new symbols, of which one Q gives only one. So the equations are taken power
//! by power, across all Q, as Wachter-Zeh and Zeh do.

use super::polynomials::{Direction, Polynomials, add_at_multiple};
use super::system::Interpolant;
use crate::algebra::{Linearized, Row};
use crate::code::Code;
use crate::error::{Result, require_within_limit};
use crate::field::{Element, Field};
use crate::limits::MAX_MATRIX_ELEMENTS;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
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

/// The equation constant + Σ factor·u_j^\[index−j\] = 0 of one coefficient of one Q.
///
/// The *place* of a symbol counts through the k coefficients of each polynomial in turn.
#[derive(Default)]
pub(crate) struct Equation {
    pub interpolant: usize,
    pub index: usize,
    pub constant: Element,
    /// The j that occur, in each polynomial.
    symbols: Range<usize>,
    /// Their factors, polynomial by polynomial.
    factors: Row,
    k: usize,
    polynomials: usize,
    /// Whether the equation before was of another power.
    opens_power: bool,
}

impl Equation {
    /// For each polynomial, the places of the symbols that occur, and their factors.
    fn parts(&self) -> impl Iterator<Item = (Range<usize>, &[Element])> {
        let (Range { start, end }, width) = (self.symbols.clone(), self.symbols.len());
        (0..self.polynomials).map(move |f| {
            (f * self.k + start..f * self.k + end, &self.factors[f * width..][..width])
        })
    }

    /// The place of each symbol that occurs, and its factor.
    pub fn terms(&self) -> impl Iterator<Item = (usize, &Element)> {
        self.parts().flat_map(|(places, factors)| places.zip(factors))
    }

    /// How often the symbol in a place is raised to the power q.
    pub fn raisings(&self, place: usize) -> usize {
        self.index - place % self.k
    }

    /// The place of each u_i and its factor A(γ^\[i\]), if this is the first equation that has them.
    pub fn leads(&self) -> impl Iterator<Item = (usize, &Element)> {
        let new = if self.interpolant == 0 && self.index < self.k { self.polynomials } else { 0 };
        let width = self.symbols.len();
        (0..new).map(move |f| {
            let last = ((f + 1) * width).checked_sub(1).map(|last| &self.factors[last]);
            (f * self.k + self.index, last.unwrap_or(&Element::ZERO))
        })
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
    fn zero(length: usize) -> Self {
        let zeros = || vec![Element::ZERO; length];
        Self { symbols: zeros(), raised: zeros(), value: Element::ZERO }
    }

    /// Sets a u_i during an equation of X^\[i\].
    fn set(&mut self, place: usize, symbol: Element) {
        (self.symbols[place], self.raised[place]) = (symbol, symbol);
    }

    /// Moves on to the next equation. If that is of the next power, each symbol is raised once more.
    fn substitute(
        &mut self,
        field: &Field,
        equation: &Equation,
        constant: &Element,
        spare: &mut Row,
    ) {
        if equation.opens_power {
            for (places, _) in equation.parts() {
                field.frobenius_row(&mut spare[places.clone()], &self.raised[places.clone()]);
                if equation.index < equation.k {
                    spare[places.end - 1] = self.symbols[places.end - 1];
                }
            }
            std::mem::swap(&mut self.raised, spare);
        }
        self.value = *constant;
        for (places, factors) in equation.parts() {
            field.add_to(&mut self.value, &field.dot(factors, &self.raised[places]));
        }
    }
}

pub(crate) struct Recovery<'a> {
    field: &'a Arc<Field>,
    k: usize,
    polynomials: usize,
    interpolants: Cow<'a, [Interpolant]>,
    /// The conjugates γ^\[i\].
    conjugates: &'a [Element],
    /// The coefficients of each Q_0, which each give an equation.
    powers: usize,
    /// The part f_0 that all solutions share. `None` after a contradiction.
    offset: Option<Partial>,
    /// Each with the place of its free symbol, oldest first.
    directions: Vec<(usize, Partial)>,
    spare: Row,
    done: usize,
    /// The place of the symbol that the last equation was solved for.
    solved: Option<usize>,
}

impl<'a> Recovery<'a> {
    /// The interpolants are not zero and have the same shape.
    pub fn new(code: &'a Code, interpolants: &'a [Interpolant]) -> Self {
        let (field, k) = (&code.field, code.parameters.k());
        let polynomials = code.parameters.polynomials();
        Self {
            k,
            polynomials,
            interpolants: match interpolants.iter().all(|q| lowest_power(q) == 0) {
                true => interpolants.into(),
                false => interpolants.iter().map(|q| lowered(field, q)).collect(),
            },
            conjugates: &code.conjugates,
            powers: interpolants.first().map_or(0, |q| q.0[0].0.len()),
            offset: Some(Partial::zero(polynomials * k)),
            directions: Vec::new(),
            spare: vec![Element::ZERO; polynomials * k],
            done: 0,
            solved: None,
            field,
        }
    }

    pub fn length(&self) -> usize {
        self.interpolants.len() * self.powers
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

    /// Whether the symbol in a place varies over the solutions so far.
    pub fn varies(&self, place: usize) -> bool {
        self.directions.iter().any(|(_, g)| !g.symbols[place].is_zero())
    }

    /// Whether the equations so far have had the symbol in a place.
    pub fn has_reached(&self, place: usize) -> bool {
        let per_power = if self.goes_power_by_power() { self.interpolants.len() } else { 1 };
        place % self.k < self.done.div_ceil(per_power)
    }

    /// The place of the symbol that the last equation gave, if its outcome was `Solved`.
    pub fn solved(&self) -> Option<usize> {
        self.solved
    }

    fn goes_power_by_power(&self) -> bool {
        self.polynomials > 1
    }

    /// Puts the next equation in place of the last. False at the end, and after a contradiction.
    pub fn write_next(&self, equation: &mut Equation) -> bool {
        if self.offset.is_none() || self.done == self.length() {
            return false;
        }
        let (count, powers) = (self.interpolants.len(), self.powers);
        let (interpolant, index) = match self.goes_power_by_power() {
            true => (self.done % count, self.done / count),
            false => (self.done / powers, self.done % powers),
        };
        let (constants, parts) = self.interpolants[interpolant].0.split_at(1);
        let end = self.k.min(index + 1);
        let symbols = (index + 1).saturating_sub(parts[0].0.len()).min(end)..end;
        let factors = &mut equation.factors;
        factors.clear();
        for shifts in parts.chunks(parts.len() / self.polynomials).filter(|_| !symbols.is_empty()) {
            let (first, start) = (index + 1 - end, factors.len());
            factors.extend(&shifts[0].0[first..][..symbols.len()]);
            let (conjugate, mut higher) = (&self.conjugates[index % self.conjugates.len()], None);
            for (shift, part) in (1..).zip(&shifts[1..]) {
                if shift > 1 {
                    higher =
                        Some(self.field.multiply(higher.as_ref().unwrap_or(conjugate), conjugate));
                }
                let power = higher.as_ref().unwrap_or(conjugate);
                self.field.add_scaled(&mut factors[start..], power, &part.0[first..]);
            }
            factors[start..].reverse();
        }
        (equation.interpolant, equation.index, equation.symbols) = (interpolant, index, symbols);
        (equation.k, equation.polynomials) = (self.k, self.polynomials);
        equation.constant = constants[0].0[index];
        equation.opens_power = interpolant == 0 || !self.goes_power_by_power();
        true
    }

    /// The next equation's left side at the offset.
    pub fn left_side(&self, equation: &Equation) -> Element {
        let Some(offset) = &self.offset else { return equation.constant };
        let raised = |place: usize| match equation.raisings(place) {
            0 => offset.symbols[place],
            _ if equation.opens_power => self.field.frobenius(&offset.raised[place]),
            _ => offset.raised[place],
        };
        let symbols: Row = equation.terms().map(|(place, _)| raised(place)).collect();
        self.field.add(&equation.constant, &self.field.dot(&equation.factors, &symbols))
    }

    /// Imposes the equation that `write_next` gave.
    pub fn impose(&mut self, equation: &Equation) -> Result<Outcome> {
        (self.done, self.solved) = (self.done + 1, None);
        self.substitute(equation);
        let pivot = equation.leads().find(|(_, lead)| !lead.is_zero());
        // Where every A(γ^[i]) is zero, or no symbol is new, the equation binds the earlier ones.
        let mut outcome =
            if pivot.is_none() { self.constrain(equation.index) } else { Outcome::Solved };
        if outcome == Outcome::Contradiction {
            return Ok(outcome);
        }
        for (place, lead) in equation.leads() {
            if pivot.is_none_or(|(solved, _)| solved != place) {
                outcome = self.set_free(place, *lead)?;
            }
        }
        Ok(pivot.map_or(outcome, |(place, lead)| self.solve_for(place, lead)))
    }

    /// Puts f_0 and each direction into the equation.
    fn substitute(&mut self, equation: &Equation) {
        if let Some(offset) = &mut self.offset {
            offset.substitute(self.field, equation, &equation.constant, &mut self.spare);
        }
        for (_, direction) in &mut self.directions {
            direction.substitute(self.field, equation, &Element::ZERO, &mut self.spare);
        }
    }

    /// u_i = −value / A(γ^\[i\]).
    fn solve_for(&mut self, place: usize, lead: &Element) -> Outcome {
        let factor = self.field.negate(&self.field.inverse(lead).unwrap_or_default());
        for partial in partials(&mut self.offset, &mut self.directions) {
            partial.set(place, self.field.multiply(&partial.value, &factor));
        }
        self.solved = Some(place);
        Outcome::Solved
    }

    /// Keeps the solutions with value + Σ slope·c^\[i\] = 0. One direction that has a slope is the
    /// pivot: the equation fixes its c, so it is shared out among f_0 and the others.
    ///
    /// The oldest is taken, which decides the basis in reports. Power by power it is the newest, so
    /// that no direction ever reaches below its own power.
    fn constrain(&mut self, index: usize) -> Outcome {
        let (field, by_power) = (&**self.field, self.goes_power_by_power());
        let mut slopes = self.directions.iter().map(|(_, g)| &g.value).enumerate();
        let invert = |(number, slope)| Some((number, field.inverse(slope)?));
        let pivot = if by_power { slopes.rev().find_map(invert) } else { slopes.find_map(invert) };
        let Some((number, over_slope)) = pivot else {
            if self.offset.as_ref().is_some_and(|offset| offset.value.is_zero()) {
                return Outcome::Holds;
            }
            (self.offset, self.directions) = (None, Vec::new());
            return Outcome::Contradiction;
        };
        let (place, pivot) = self.directions.remove(number);
        // Such a pivot has only terms in X^[i], which c^[i] multiplies as they are.
        let is_new = by_power && place % self.k == index;
        for partial in partials(&mut self.offset, &mut self.directions) {
            let raised_c = field.negate(&field.multiply(&partial.value, &over_slope));
            if is_new {
                field.add_scaled(&mut partial.symbols, &raised_c, &pivot.symbols);
            } else if !raised_c.is_zero() {
                let c = field.root(&raised_c, index);
                add_at_multiple(field, &mut partial.symbols, &pivot.symbols, &c, self.k);
            }
            field.add_scaled(&mut partial.raised, &raised_c, &pivot.raised);
        }
        self.solved = is_new.then_some(place);
        if is_new { Outcome::Solved } else { Outcome::Cuts }
    }

    /// Adds the direction that is one in this place, where the equation has the factor `lead`.
    fn set_free(&mut self, place: usize, lead: Element) -> Result<Outcome> {
        let (free, length) = (self.directions.len() + 1, self.spare.len());
        require_within_limit!(
            free as u64 * length as u64 <= MAX_MATRIX_ELEMENTS,
            "received",
            "{free} free symbols of {length} are past the memory limit of {MAX_MATRIX_ELEMENTS} elements."
        );
        let mut direction = Partial { value: lead, ..Partial::zero(length) };
        direction.set(place, Element::ONE);
        self.directions.push((place, direction));
        Ok(Outcome::Free)
    }

    /// The coefficients that solve the equations so far.
    pub fn into_solutions(self) -> Option<Polynomials> {
        let directions = (self.directions.into_iter())
            .map(|(free_symbol, g)| Direction { free_symbol, symbols: g.symbols });
        let (offset, directions) = (self.offset?.symbols, directions.collect());
        Some(Polynomials { field: self.field.clone(), k: self.k, offset, directions })
    }
}

/// f_0, then the directions.
fn partials<'a>(
    offset: &'a mut Option<Partial>,
    directions: &'a mut [(usize, Partial)],
) -> impl Iterator<Item = &'a mut Partial> {
    offset.iter_mut().chain(directions.iter_mut().map(|(_, g)| g))
}

fn lowest_power(interpolant: &Interpolant) -> usize {
    let lowest = |part: &Linearized| part.0.iter().position(|coefficient| !coefficient.is_zero());
    interpolant.0.iter().filter_map(lowest).min().unwrap_or(0)
}

/// While every q_(i,0) is zero, Q = (Q′)^q for a Q′ with the same solutions: its coefficients are
/// the q-th roots of Q's, one place lower. This keeps A(X) from being the zero polynomial.
fn lowered(field: &Field, interpolant: &Interpolant) -> Interpolant {
    let shift = lowest_power(interpolant);
    let lower = |part: &Linearized| {
        let mut roots: Row =
            part.0.iter().skip(shift).map(|value| field.root(value, shift)).collect();
        roots.resize(part.0.len(), Element::ZERO);
        Linearized(roots)
    };
    Interpolant(interpolant.0.iter().map(lower).collect())
}
