//! Message recovery (section III-B): all f with Q_0(X) + Σ Q_l(f(γ^(l−1)X)) = 0.
//!
//! The coefficient of X^\[i\] is q_(0,i) + Σ_(j ≤ i) A_(i−j)(γ^\[i\])·u_j^\[i−j\], where
//! A_b(Z) = Σ_l q_(l,b)·Z^(l−1). Where A_0(γ^\[i\]) is not zero, it gives u_i. Where it is, u_i is
//! free and the rest constrains the earlier free choices. All d coefficients must vanish, not
//! only the first k. The solutions are carried as an affine space over GF(q), never enumerated.

use super::system::Interpolant;
use crate::algebra::{AffineSpace, Linearized, Row};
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
    /// A(γ^\[i\]), the factor of u_i, if there is a u_i.
    pub fn lead(&self) -> Option<Element> {
        (self.symbols.end > self.index)
            .then(|| self.factors.last().copied().unwrap_or(Element::ZERO))
    }
}

pub(crate) struct Recovery {
    field: Arc<Field>,
    k: usize,
    interpolants: Vec<Interpolant>,
    /// γ^\[i\] for each coefficient.
    conjugates: Row,
    /// Each vector is a message, followed by its symbols raised as the current equation needs.
    space: Option<AffineSpace>,
    spare: Row,
    /// The current equation's value at the offset, then its slope along each basis vector.
    values: Row,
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
            space: Some(AffineSpace { offset: vec![Element::ZERO; 2 * k], basis: Vec::new() }),
            spare: vec![Element::ZERO; k],
            values: Row::new(),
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

    pub fn dimension(&self) -> Option<usize> {
        self.space.as_ref().map(AffineSpace::dimension)
    }

    /// One solution of the equations so far. Symbols not yet reached are zero.
    pub fn offset(&self) -> Option<&[Element]> {
        self.space.as_ref().map(|space| &space.offset[..self.k])
    }

    /// Whether a symbol varies over the solutions so far.
    pub fn varies(&self, symbol: usize) -> bool {
        self.space.iter().flat_map(|space| &space.basis).any(|vector| !vector[symbol].is_zero())
    }

    /// Puts the next equation in place of the last. False at the end, and after a contradiction.
    pub fn write_next(&self, equation: &mut Equation) -> bool {
        if self.space.is_none() || self.done == self.length() {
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
        let Some(AffineSpace { offset, .. }) = &self.space else { return equation.constant };
        let raised = |j: usize| {
            if j == equation.index { offset[j] } else { self.field.frobenius(&offset[self.k + j]) }
        };
        let symbols: Row = equation.symbols.clone().map(raised).collect();
        self.field.add(&equation.constant, &self.field.dot(&equation.factors, &symbols))
    }

    /// Imposes the equation that `write_next` gave.
    pub fn impose(&mut self, equation: &Equation) -> Result<Outcome> {
        let Some(mut space) = self.space.take() else { return Ok(Outcome::Contradiction) };
        let (field, k, index) = (&*self.field, self.k, equation.index);
        self.done += 1;
        let raised = k + equation.symbols.start..k + equation.symbols.end;
        let values = &mut self.values;
        values.clear();
        for vector in space.vectors_mut() {
            field.frobenius_row(&mut self.spare, &vector[raised.clone()]);
            vector[raised.clone()].copy_from_slice(&self.spare[..raised.len()]);
            if index < k {
                vector[k + index] = vector[index];
            }
            values.push(field.dot(&equation.factors, &vector[raised.clone()]));
        }
        values[0] = field.add(&values[0], &equation.constant);

        let new_lead = equation.lead().filter(|_| equation.interpolant == 0);
        if let Some(inverse) = new_lead.and_then(|lead| field.inverse(&lead)) {
            for (vector, symbol) in
                space.vectors_mut().zip(field.scaled(&field.negate(&inverse), values))
            {
                (vector[index], vector[k + index]) = (symbol, symbol);
            }
            self.space = Some(space);
            return Ok(Outcome::Solved);
        }
        let before = space.dimension();
        self.space = space.where_zero(field, values[0], &values[1..]);
        let Some(space) = &mut self.space else { return Ok(Outcome::Contradiction) };
        if new_lead.is_none() {
            return Ok(if space.dimension() < before { Outcome::Cuts } else { Outcome::Holds });
        }
        let dimension = space.dimension() + field.degree();
        require!(
            dimension as u64 * 2 * k as u64 <= MAX_MATRIX_ELEMENTS,
            "received",
            "The solution space reaches dimension {dimension}, past the memory limit of {MAX_MATRIX_ELEMENTS} elements."
        );
        space.basis.extend(field.powers(&field.x(), field.degree()).into_iter().map(|symbol| {
            let mut vector = vec![Element::ZERO; 2 * k];
            (vector[index], vector[k + index]) = (symbol, symbol);
            vector
        }));
        Ok(Outcome::Free)
    }

    pub fn into_solutions(self) -> Option<AffineSpace> {
        let mut space = self.space?;
        space.vectors_mut().for_each(|vector| vector.truncate(self.k));
        Some(space)
    }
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
