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
}

pub(crate) struct Koetter {
    field: Arc<Field>,
    monomials: Monomials,
    point_count: usize,
    /// One for each part, which holds its leading term.
    polynomials: Vec<Polynomial>,
    /// For each part, where in a row the monomials of its weight begin.
    starts: Vec<usize>,
    spare: Row,
    done: usize,
}

impl Koetter {
    pub fn new(field: &Arc<Field>, system: &System) -> Self {
        let (monomials, point_count) = (system.monomials.clone(), system.points.len());
        let spare = vec![Element::ZERO; point_count + monomials.count()];
        let blank = |_| Polynomial { row: spare.clone(), ..Polynomial::default() };
        let start = |&weight: &usize| point_count + monomials.count_below(weight);
        let mut koetter = Self {
            field: field.clone(),
            polynomials: monomials.weights.iter().map(blank).collect(),
            starts: monomials.weights.iter().map(start).collect(),
            monomials,
            point_count,
            spare,
            done: 0,
        };
        koetter.restart(field, system);
        koetter
    }

    /// Starts from X, Y_1, Y_2, … on a system of the same shape. False for any other.
    pub fn restart(&mut self, field: &Arc<Field>, system: &System) -> bool {
        let Self { monomials, point_count, starts, .. } = self;
        if !Arc::ptr_eq(field, &self.field)
            || (&*monomials, *point_count) != (&system.monomials, system.points.len())
        {
            return false;
        }
        for (part, Polynomial { row, weighted_degree, end }) in
            self.polynomials.iter_mut().enumerate()
        {
            (*weighted_degree, *end) = (monomials.weights[part], starts[part] + part + 1);
            row.iter_mut().zip(&system.points).for_each(|(value, point)| *value = point[part]);
            if *weighted_degree < monomials.bound {
                row[*point_count..*end - 1].fill(Element::ZERO);
                row[*end - 1] = Element::ONE;
            }
        }
        self.done = 0;
        true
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
        let (earlier, rest) = self.polynomials.split_at_mut(part);
        let (pivot, later) = rest.split_first_mut()?;
        let delta = &pivot.row[point];
        let inverse = field.inverse(delta);
        let over_delta = inverse.as_ref()?;

        // Each other Q_j becomes Q_j − (Δ_j/Δ)·pivot, and keeps its leading term. The values up to
        // this point are never read again.
        let live = &pivot.row[point + 1..pivot.end];
        for other in earlier.iter_mut().chain(later) {
            if other.weighted_degree < self.monomials.bound {
                let ratio = field.multiply(other.discrepancy(point), over_delta);
                field.subtract_scaled(&mut other.row[point + 1..], &ratio, live);
            }
        }

        // The pivot becomes pivot^q − Δ^(q−1)·pivot, one degree higher, unless that drops it.
        pivot.weighted_degree += 1;
        if pivot.weighted_degree < self.monomials.bound {
            let slope = match field.q() {
                2 => delta,
                _ => &field.multiply(&field.frobenius(delta), over_delta),
            };
            let end =
                raise(field, &mut self.spare, &pivot.row[..pivot.end], point + 1, &self.starts);
            field.subtract_scaled(&mut self.spare[point + 1..], slope, live);
            std::mem::swap(&mut pivot.row, &mut self.spare);
            pivot.end = end;
        }
        Some(part)
    }

    /// The least of the polynomials that miss the next point.
    fn pivot(&self) -> Option<usize> {
        let misses = |(_, q): &(usize, &Polynomial)| {
            q.weighted_degree < self.monomials.bound && !q.discrepancy(self.done).is_zero()
        };
        let candidates =
            self.polynomials.iter().enumerate().filter(|_| self.done < self.point_count);
        candidates.filter(misses).min_by_key(|(_, q)| q.end).map(|(part, _)| part)
    }

    /// The polynomials within the bound, least first. They generate every valid Q.
    pub fn generators(&self) -> Vec<Interpolant> {
        self.generators_in_place_of(Vec::new())
    }

    /// The same, written over earlier ones.
    pub fn generators_in_place_of(&self, mut generators: Vec<Interpolant>) -> Vec<Interpolant> {
        let Self { monomials, point_count, .. } = self;
        let alive = || self.polynomials.iter().filter(|q| q.weighted_degree < monomials.bound);
        generators.resize_with(alive().count(), Interpolant::default);
        for Polynomial { row, end, .. } in alive() {
            let place = alive().filter(|other| other.end < *end).count();
            monomials.split_into(&mut generators[place], &row[*point_count..*end], monomials.bound);
        }
        generators
    }
}

/// Writes the q-th power of a polynomial's row, from the value at `first` on. Gives its end.
///
/// A coefficient moves up by as many places as its weighted degree has monomials. That number
/// changes only at the `starts`, where a new part begins with a zero.
fn raise(
    field: &Field,
    power: &mut [Element],
    base: &[Element],
    first: usize,
    starts: &[usize],
) -> usize {
    let (mut start, mut end) = (starts[0], starts[0]);
    field.frobenius_row(&mut power[first..], &base[first..start]);
    for parts in 1..=starts.len() {
        let stop = starts.get(parts).map_or(base.len(), |&next| next.min(base.len()));
        if start < stop {
            power[end..start + parts].fill(Element::ZERO);
            field.frobenius_row(&mut power[start + parts..], &base[start..stop]);
            (start, end) = (stop, stop + parts);
        }
    }
    end
}
