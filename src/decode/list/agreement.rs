//! When does a combination of the received rows agree with a solution's codeword?
//!
//! Let a combination have the evaluation point x, and leave the residual R against f_0. It agrees
//! with f_0(X) + Σ g_i(c_i·X) when R is (Σ g_i(z_i), Σ g_i(γ·z_i), …) for z = c·x. That map of z is
//! linear over GF(q), and depends neither on c nor on the combination. So one elimination finds its
//! kernel Z, the x whose R is in its image, and a z(x) for each. What is left of the problem is
//!
//! x agrees with c ⟺ c·x − z(x) lies in Z.

use super::work::{Limited, Work};
use crate::algebra::{AffineSpace, Linearized, Row, Span};
use crate::code::{Code, Metric};
use crate::decode::SolutionSpace;
use crate::field::{Element, Field};
use crate::random::{Purpose, Random};
use std::cmp::Reverse;

/// Sets of solutions are given by their c = (c_1, …, c_r).
pub(super) struct Agreement {
    /// A basis of the x that agree with some solution, each as the row (x, z(x)).
    pub vectors: Vec<Row>,
    /// Z.
    kernel: Span,
    /// r.
    width: usize,
}

impl Agreement {
    pub fn new(code: &Code, rows: &[Row], space: &SolutionSpace, work: &mut Work) -> Limited<Self> {
        let (field, parameters) = (work.field, &code.parameters);
        let (r, k) = (space.directions().len(), parameters.k());
        let (xs, ys): (Row, usize) = match parameters.metric() {
            Metric::Subspace => (rows.iter().map(|row| row[0]).collect(), parameters.s()),
            Metric::Rank => {
                (code.points.iter().step_by(parameters.h()).copied().collect(), parameters.h())
            }
        };
        // A row is a residual, with its x and its z riding behind.
        let row = |residual: &[Element], place: usize, rider: Element| {
            let mut row = residual.to_vec();
            row.resize(ys + 1 + r, Element::ZERO);
            row[ys + place] = rider;
            row
        };
        let (mut residuals, mut relations) = (Span::new(ys), Vec::new());
        // The first m powers of γ are a basis for each z_i, and their images overlap.
        let powers = field.powers(&code.gamma, field.degree() + ys - 1);
        for (index, g) in space.directions().iter().enumerate() {
            work.products(k * powers.len())?;
            let values = Linearized(g.symbols.clone()).evaluate(field, &powers);
            for (image, z) in values.windows(ys).zip(&powers) {
                relations
                    .extend(work.absorb(&mut residuals, row(image, 1 + index, field.negate(z)))?);
            }
        }
        work.products(k * ys * rows.len())?;
        for (residual, x) in code.residual(space.offset(), rows).iter().zip(xs) {
            let residual = &residual[residual.len() - ys..];
            relations.extend(work.absorb(&mut residuals, row(residual, 0, x))?);
        }

        let (mut points, mut kernel) = (Span::new(1), Span::new(r));
        for relation in relations {
            if let Some(without_x) = work.absorb(&mut points, relation[ys..].to_vec())? {
                work.absorb(&mut kernel, without_x[1..].to_vec())?;
            }
        }
        // In this order the default points give neighbouring powers, which agree with the most c.
        let mut vectors: Vec<Row> = points.basis().cloned().collect();
        vectors.sort_by_cached_key(|vector| Reverse(field.first_nonzero_coordinate(&vector[0])));
        Ok(Self { vectors, kernel, width: r })
    }

    /// Changes to a random basis, whose vectors cut deeper. The list does not depend on the choice.
    pub fn mix(&mut self, work: &mut Work) -> Limited<()> {
        let (field, count) = (work.field, self.vectors.len());
        work.combinations(count, count, 1 + self.width)?;
        let mut random = Random::new(0, Purpose::Mixing);
        for index in 0..count {
            let mut vector = std::mem::take(&mut self.vectors[index]);
            for other in &self.vectors {
                field.add_scaled(&mut vector, &field.scalar(random.below(field.q())), other);
            }
            self.vectors[index] = vector;
        }
        Ok(())
    }

    /// A basis of Z.
    pub fn kernel(&self) -> impl Iterator<Item = &Row> {
        self.kernel.basis()
    }

    /// The dimension of the solutions that agree with any one x.
    pub fn freedom(&self) -> usize {
        self.kernel.dimension()
    }

    /// The most conditions over GF(q) that one x can put on c.
    fn conditions(&self, field: &Field) -> usize {
        self.width * field.degree() - self.freedom()
    }

    /// The solutions that agree with a nonzero (x, z(x)): c = (z(x) + Z)/x.
    pub fn solutions_for(&self, vector: &[Element], work: &mut Work) -> Limited<AffineSpace> {
        work.inverse()?;
        work.products((1 + self.freedom()) * self.width)?;
        let over_x = work.field.inverse(&vector[0]).unwrap_or(Element::ZERO);
        let zs: Row = vector[1..].iter().chain(self.kernel().flatten()).copied().collect();
        let cs = work.field.scaled(&over_x, &zs);
        let (offset, basis) = cs.split_at(self.width);
        let basis = basis.chunks(self.width).map(<[_]>::to_vec).collect();
        Ok(AffineSpace { offset: offset.to_vec(), basis })
    }

    /// c·x − z(x) modulo Z, as an affine map on a set in the form that `where_zero` takes.
    pub fn mismatch(&self, vector: &[Element], set: &AffineSpace, work: &mut Work) -> Limited<Row> {
        let (field, length) = (work.field, (1 + set.dimension()) * self.width);
        work.products(length)?;
        if self.conditions(field) == 0 {
            return Ok(vec![Element::ZERO; length]);
        }
        let mut cs = Row::with_capacity(length);
        cs.extend(set.offset.iter().chain(set.basis.iter().flatten()));
        let mut images = field.scaled(&vector[0], &cs);
        field.subtract_scaled(&mut images, &Element::ONE, &vector[1..]);
        for image in images.chunks_mut(self.width) {
            work.reduce(&self.kernel, image)?;
        }
        Ok(images)
    }

    /// The span of some vectors' mismatches on a set, given up at dimension `most`. Short of that, its
    /// dimension is the codimension of the x among them that agree with the whole set.
    pub fn mismatches(
        &self,
        vectors: &[Row],
        set: &AffineSpace,
        most: usize,
        work: &mut Work,
    ) -> Limited<Span> {
        let mut span = Span::new((1 + set.dimension()) * self.width);
        for vector in vectors {
            if span.dimension() == most {
                break;
            }
            let mismatch = self.mismatch(vector, set, work)?;
            work.absorb(&mut span, mismatch)?;
        }
        Ok(span)
    }

    /// The part of a set where a mismatch vanishes.
    pub fn restrict(
        &self,
        set: &AffineSpace,
        mismatch: &[Element],
        work: &mut Work,
    ) -> Limited<Option<AffineSpace>> {
        let rank = set.dimension().min(self.conditions(work.field));
        work.combinations(1 + set.dimension(), rank / 2, 2 * self.width)?;
        Ok(set.where_zero(work.field, mismatch))
    }
}
