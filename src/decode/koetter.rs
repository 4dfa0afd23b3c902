//! Kötter's interpolation for linearized polynomials, after Xie, Yan and Suter.
//!
//! One polynomial is kept for each variable, starting from X, Y_1, Y_2, …. At each point, the least
//! of those that miss it cancels the others' discrepancies Δ, and is then replaced by
//! Q^q − Δ^(q−1)·Q, which vanishes there too.
//!
//! A polynomial carries its values at the points still to come in the same row as its
//! coefficients. Both kinds of update act on values as they do on coefficients, so nothing is ever
//! evaluated.

use super::system::{Interpolant, Monomials, System};
use crate::algebra::Row;
use crate::field::{Element, Field};
use std::sync::Arc;

struct Candidate {
    /// The value at each point, then the coefficients in the order of the monomials.
    row: Row,
    weighted_degree: usize,
    /// Where the coefficients end.
    end: usize,
}

pub(crate) struct Koetter {
    field: Arc<Field>,
    monomials: Monomials,
    point_count: usize,
    /// One for each part, which holds its leading term.
    candidates: Vec<Candidate>,
    spare: Row,
    done: usize,
}

impl Koetter {
    pub fn new(field: &Arc<Field>, system: &System) -> Self {
        let (monomials, point_count) = (system.monomials.clone(), system.points.len());
        let length = point_count + monomials.count_below(monomials.bound + 1);
        let candidate = |(part, &weight): (usize, &usize)| {
            let mut row: Row = Vec::with_capacity(length);
            row.extend(system.points.iter().map(|point| point[part]));
            row.resize(length, Element::ZERO);
            let end = point_count + monomials.count_below(weight) + part + 1;
            if weight < monomials.bound {
                row[end - 1] = Element::ONE;
            }
            Candidate { row, weighted_degree: weight, end }
        };
        let candidates = monomials.weights.iter().enumerate().map(candidate).collect();
        let spare = vec![Element::ZERO; length];
        Self { field: field.clone(), monomials, point_count, candidates, spare, done: 0 }
    }

    /// How many points have been taken in.
    pub fn done(&self) -> usize {
        self.done
    }

    pub fn weighted_degree(&self, part: usize) -> usize {
        self.candidates[part].weighted_degree
    }

    /// A polynomial that reaches d is dropped: it can neither be the answer nor alter a lower one.
    fn is_alive(&self, part: usize) -> bool {
        self.weighted_degree(part) < self.monomials.bound
    }

    /// A polynomial's value at the next point. `None` if it was dropped, or no point is left.
    pub fn discrepancy(&self, part: usize) -> Option<Element> {
        (self.is_alive(part) && self.done < self.point_count)
            .then(|| self.candidates[part].row[self.done])
    }

    /// `None` if it was dropped.
    pub fn polynomial(&self, part: usize) -> Option<Interpolant> {
        let Candidate { row, end, .. } = &self.candidates[part];
        let split =
            || self.monomials.interpolant(&row[self.point_count..*end], self.monomials.bound);
        self.is_alive(part).then(split)
    }

    /// Takes in the next point. Gives the part whose degree rose, if any missed the point.
    pub fn step(&mut self) -> Option<usize> {
        let missing = (0..self.candidates.len()).filter_map(|part| {
            Some((part, self.discrepancy(part).filter(|value| !value.is_zero())?))
        });
        let least = missing.min_by_key(|&(part, _)| self.candidates[part].end);
        self.done += 1;
        let (pivot, discrepancy) = least?;
        let inverse = self.field.inverse(&discrepancy)?;
        let live = self.done..self.candidates[pivot].end;
        let row = std::mem::take(&mut self.candidates[pivot].row);
        for (part, other) in self.candidates.iter_mut().enumerate() {
            if part != pivot && other.weighted_degree < self.monomials.bound {
                let factor = self.field.multiply(&other.row[live.start - 1], &inverse);
                self.field.subtract_scaled(
                    &mut other.row[live.clone()],
                    &factor,
                    &row[live.clone()],
                );
            }
        }
        let end = self.write_qth_power(&row[..live.end]);
        let slope = match self.field.q() {
            2 => discrepancy,
            _ => self.field.multiply(&self.field.frobenius(&discrepancy), &inverse),
        };
        self.field.subtract_scaled(&mut self.spare[live.clone()], &slope, &row[live]);
        let raised = &mut self.candidates[pivot];
        raised.row = std::mem::replace(&mut self.spare, row);
        raised.weighted_degree += 1;
        raised.end = end;
        Some(pivot)
    }

    /// Puts the q-th power of a polynomial into the spare row, and gives its end.
    fn write_qth_power(&mut self, row: &[Element]) -> usize {
        let values = self.done..self.point_count;
        self.field.frobenius_row(&mut self.spare[values.clone()], &row[values]);
        // A coefficient moves up by as many places as its weighted degree has monomials. That
        // number changes only at the weights, where a new part begins with a zero.
        let (weights, mut start, mut end) =
            (&self.monomials.weights, self.point_count, self.point_count);
        for parts in 1..=weights.len() {
            let next = weights
                .get(parts)
                .map(|&weight| self.point_count + self.monomials.count_below(weight));
            let stop = next.unwrap_or(row.len()).min(row.len());
            if start < stop {
                self.spare[end..start + parts].fill(Element::ZERO);
                end = stop + parts;
                self.field.frobenius_row(&mut self.spare[start + parts..end], &row[start..stop]);
                start = stop;
            }
        }
        end
    }

    /// The polynomials within the bound, least first. They generate every valid Q.
    pub fn generators(&self) -> Vec<Interpolant> {
        let mut parts: Vec<usize> = (0..self.candidates.len()).collect();
        crate::order::sort_by(&mut parts, |&a, &b| {
            self.candidates[a].end.cmp(&self.candidates[b].end)
        });
        parts.into_iter().filter_map(|part| self.polynomial(part)).collect()
    }
}
