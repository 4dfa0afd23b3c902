//! Which corners lie in a subspace. Its few generators are placed, and their sums are then added
//! up as numbers, so that a picture of thousands of vectors needs no algebra for each.

use super::Scene;
use crate::algebra::{Row, Span};
use crate::decode::system::Interpolant;
use crate::explain::Zero;
use crate::field::Element;

impl Scene<'_> {
    /// The corners of the span of some vectors of V, or of U, in the order of counting on them.
    pub(super) fn span(&self, rows: &[Row]) -> Vec<usize> {
        let (field, mut seen, mut numbers) = (self.field, Span::new(self.width), vec![0]);
        for row in rows.iter().filter(|row| seen.insert(field, row)) {
            let multiples = (1..field.q()).map(|digit| field.scaled(&field.scalar(digit), row));
            let earlier = numbers.len();
            for step in multiples.filter_map(|multiple| self.number(&multiple)) {
                for index in 0..earlier {
                    numbers.push(add_digits(field.prime() as usize, numbers[index], step));
                }
            }
        }
        numbers.into_iter().map(|number| self.corner_of(number)).collect()
    }

    /// The corners of V or of U that a linear map takes to zero. `images` has one for each vector
    /// of the basis.
    fn kernel(&self, images: &[Row], of_sent: bool) -> Vec<usize> {
        let (tiles, width) = (&self.tiles, images.first().map_or(0, Vec::len));
        let is_erased = |axis| (tiles.kept..tiles.kept + tiles.erased).contains(&axis);
        let axes =
            (0..self.basis.len()).filter(|&axis| axis < tiles.kept || is_erased(axis) == of_sent);
        let mut span = Span::new(width);
        let cancelled = axes.filter_map(|axis| {
            let row = [&images[axis][..], &self.basis[axis]].concat();
            Some(span.absorb(self.field, row)?[width..].to_vec())
        });
        self.span(&cancelled.collect::<Vec<_>>())
    }

    /// For each corner, whether `q` is zero there, once it was made to be at the `taken` points.
    pub fn zeros(&self, q: &Interpolant, taken: &[Row]) -> Vec<Zero> {
        let values: Vec<Row> =
            q.evaluate(self.field, &self.basis).into_iter().map(|value| vec![value]).collect();
        let mut zeros = vec![Zero::No; self.tiles.corners().unwrap_or(0)];
        for corner in [true, false].into_iter().flat_map(|of_sent| self.kernel(&values, of_sent)) {
            zeros[corner] = Zero::Unasked;
        }
        let earlier = &taken[..taken.len().saturating_sub(1)];
        for (points, reason) in [(taken, Zero::Fresh), (earlier, Zero::Earlier)] {
            for corner in self.span(points) {
                if zeros[corner] != Zero::No {
                    zeros[corner] = reason;
                }
            }
        }
        zeros
    }

    /// Lights the corners of U that lie in the span of some vectors.
    pub fn shared_with(&self, vectors: &[Row]) -> Vec<Zero> {
        let span = Span::of(self.field, self.width, vectors);
        let mut remainders = self.basis.clone();
        remainders.iter_mut().for_each(|row| _ = span.reduce(self.field, row));
        let mut lights = vec![Zero::No; self.tiles.corners().unwrap_or(0)];
        self.kernel(&remainders, false)
            .into_iter()
            .for_each(|corner| lights[corner] = Zero::Earlier);
        lights
    }

    /// A vector's digits on the basis, as one number in base q.
    pub(super) fn number(&self, vector: &[Element]) -> Option<usize> {
        let terms = self.on_basis.terms(vector)?;
        Some(terms.into_iter().map(|(axis, digit)| digit as usize * self.tiles.size(axis)).sum())
    }

    pub(super) fn corner_of(&self, number: usize) -> usize {
        let in_first = self.tiles.size(self.tiles.kept + self.tiles.erased);
        self.tiles.corner(number / in_first, number % in_first)
    }
}

/// Digits of GF(q) add place by place in base p, with no carry.
fn add_digits(prime: usize, mut a: usize, mut b: usize) -> usize {
    let (mut sum, mut unit) = (0, 1);
    while a + b > 0 {
        sum += (a + b) % prime * unit;
        (a, b, unit) = (a / prime, b / prime, unit * prime);
    }
    sum
}
