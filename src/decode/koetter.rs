//! Kötter's interpolation for linearized polynomials, after Xie, Yan and Suter.
//!
//! One polynomial is kept for each variable, starting from X, Y_1, Y_2, …. At each point, the least
//! of those that miss it, the pivot, cancels the others' discrepancies Δ, and is then replaced by
//! Q^q − Δ^(q−1)·Q, which vanishes there too.
//!
//! A polynomial carries its values at the points still to come in the same row as its
//! coefficients. Both kinds of update act on values as they do on coefficients, so nothing is ever
//! evaluated.

use super::system::{Interpolant, Monomials, System};
use crate::algebra::Row;
use crate::field::{Element, Field};
use std::sync::Arc;

#[derive(Default)]
struct Polynomial {
    /// The value at each point, then the coefficients in the order of the monomials.
    row: Row,
    weighted_degree: usize,
    /// Where the coefficients end. The polynomial that ends first has the least leading term.
    end: usize,
}

impl Polynomial {
    /// Δ, the value at a point that has not been taken in.
    fn discrepancy(&self, point: usize) -> &Element {
        &self.row[point]
    }

    /// self −= factor·other, from the values after `point` on. The earlier ones are never read again.
    fn subtract(&mut self, field: &Field, factor: &Element, other: &Self, point: usize) {
        let live = point + 1..other.end;
        field.subtract_scaled(&mut self.row[live.clone()], factor, &other.row[live]);
    }
}

pub(crate) struct Koetter {
    field: Arc<Field>,
    monomials: Monomials,
    point_count: usize,
    /// One for each part, which holds its leading term.
    polynomials: Vec<Polynomial>,
    spare: Row,
    done: usize,
}

impl Koetter {
    pub fn new(field: &Arc<Field>, system: &System) -> Self {
        let (monomials, point_count) = (system.monomials.clone(), system.points.len());
        let length = point_count + monomials.count();
        let polynomial = |(part, &weight): (usize, &usize)| {
            let mut row: Row = Vec::with_capacity(length);
            row.extend(system.points.iter().map(|point| point[part]));
            row.resize(length, Element::ZERO);
            let end = point_count + monomials.count_below(weight) + part + 1;
            if weight < monomials.bound {
                row[end - 1] = Element::ONE;
            }
            Polynomial { row, weighted_degree: weight, end }
        };
        let polynomials = monomials.weights.iter().enumerate().map(polynomial).collect();
        let spare = vec![Element::ZERO; length];
        Self { field: field.clone(), monomials, point_count, polynomials, spare, done: 0 }
    }

    /// The points that have been taken in, and the points in all.
    pub fn steps(&self) -> (usize, usize) {
        (self.done, self.point_count)
    }

    pub fn weighted_degree(&self, part: usize) -> usize {
        self.polynomials[part].weighted_degree
    }

    /// A polynomial that reaches d is dropped: it can neither be the answer nor alter a lower one.
    fn is_alive(&self, part: usize) -> bool {
        self.weighted_degree(part) < self.monomials.bound
    }

    /// Δ, a polynomial's value at the next point. `None` if it was dropped, or no point is left.
    pub fn discrepancy(&self, part: usize) -> Option<&Element> {
        (self.is_alive(part) && self.done < self.point_count)
            .then(|| self.polynomials[part].discrepancy(self.done))
    }

    /// `None` if it was dropped.
    pub fn polynomial(&self, part: usize) -> Option<Interpolant> {
        let Polynomial { row, end, .. } = &self.polynomials[part];
        let split =
            || self.monomials.interpolant(&row[self.point_count..*end], self.monomials.bound);
        self.is_alive(part).then(split)
    }

    /// Takes in the next point. Gives the part of the pivot, if any polynomial missed the point.
    pub fn step(&mut self) -> Option<usize> {
        let (point, part) = (self.done, self.pivot());
        self.done += 1;
        let (field, part) = (&*self.field, part?);
        let delta = *self.polynomials[part].discrepancy(point);
        let over_delta = field.inverse(&delta)?;
        let mut pivot = std::mem::take(&mut self.polynomials[part]);

        // Each other Q_j becomes Q_j − (Δ_j/Δ)·pivot, and keeps its leading term.
        for (j, other) in self.polynomials.iter_mut().enumerate() {
            if j != part && other.weighted_degree < self.monomials.bound {
                let ratio = field.multiply(other.discrepancy(point), &over_delta);
                other.subtract(field, &ratio, &pivot, point);
            }
        }

        // The pivot becomes pivot^q − Δ^(q−1)·pivot, one degree higher, unless that drops it.
        if pivot.weighted_degree + 1 == self.monomials.bound {
            pivot.weighted_degree += 1;
            self.polynomials[part] = pivot;
            return Some(part);
        }
        let slope = match field.q() {
            2 => delta,
            _ => field.multiply(&field.frobenius(&delta), &over_delta),
        };
        let mut raised = self.qth_power(&pivot);
        raised.subtract(&self.field, &slope, &pivot, point);
        (self.polynomials[part], self.spare) = (raised, pivot.row);
        Some(part)
    }

    /// The least of the polynomials that miss the next point.
    fn pivot(&self) -> Option<usize> {
        let misses = |&part: &usize| self.discrepancy(part).is_some_and(|delta| !delta.is_zero());
        (0..self.polynomials.len()).filter(misses).min_by_key(|&part| self.polynomials[part].end)
    }

    /// The q-th power of a polynomial, written over the spare row.
    fn qth_power(&mut self, base: &Polynomial) -> Polynomial {
        let mut row = std::mem::take(&mut self.spare);
        let values = self.done..self.point_count;
        self.field.frobenius_row(&mut row[values.clone()], &base.row[values]);
        // A coefficient moves up by as many places as its weighted degree has monomials. That
        // number changes only at the weights, where a new part begins with a zero.
        let (weights, mut start, mut end) =
            (&self.monomials.weights, self.point_count, self.point_count);
        for parts in 1..=weights.len() {
            let next = weights
                .get(parts)
                .map(|&weight| self.point_count + self.monomials.count_below(weight));
            let stop = next.unwrap_or(base.end).min(base.end);
            if start < stop {
                row[end..start + parts].fill(Element::ZERO);
                end = stop + parts;
                self.field.frobenius_row(&mut row[start + parts..end], &base.row[start..stop]);
                start = stop;
            }
        }
        Polynomial { row, weighted_degree: base.weighted_degree + 1, end }
    }

    /// The polynomials within the bound, least first. They generate every valid Q.
    pub fn generators(&self) -> Vec<Interpolant> {
        let mut parts: Vec<usize> = (0..self.polynomials.len()).collect();
        parts.sort_by_key(|&part| self.polynomials[part].end);
        parts.into_iter().filter_map(|part| self.polynomial(part)).collect()
    }
}
