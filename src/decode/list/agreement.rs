//! When does a combination of the received rows agree with a solution's codeword?
//!
//! Let a combination have the evaluation point x, and leave the residual R against f_0. It agrees
//! with f_0(X) + Σ g_i(c_i·X) when R is (Σ g_i(z_i), Σ g_i(γ·z_i), …) for z = c·x, for each
//! polynomial of the message in turn. That map of z is linear over GF(q), and depends neither on c nor
//! on the combination. So one elimination finds its kernel Z, the x whose R is in its image, and a
//! z(x) for each. What is left of the problem is
//!
//! x agrees with c ⟺ c·x − z(x) lies in Z.

use super::work::{Limited, Work};
use crate::algebra::{AffineSpace, Row, Span};
use crate::code::Code;
use crate::decode::SolutionSpace;
use crate::field::{Element, Field};
use crate::random::{Purpose, Random};
use std::cmp::Reverse;

/// Sets of solutions are given by their c = (c_1, …, c_r).
pub(super) struct Agreement {
    /// A basis of the x that agree with some solution, each as the row (x, z(x)).
    pub vectors: Vec<Row>,
    /// The kernel Z: the z for which the directions add nothing to a row.
    kernel: Span,
    /// The number r of directions, which is the length of each c and each z.
    width: usize,
}

impl Agreement {
    pub fn new(code: &Code, rows: &[Row], space: &SolutionSpace, work: &mut Work) -> Limited<Self> {
        let (field, parameters) = (work.field, &code.parameters);
        let (solutions, k) = (space.polynomials(), parameters.k());
        let (r, ys) = (solutions.directions.len(), parameters.y_blocks());
        let shifts = ys / parameters.polynomials();
        // A row is a residual, with its x and its z riding behind.
        let row = |residual: &[Element], place: usize, rider: Element| {
            let mut row = residual.to_vec();
            row.resize(ys + 1 + r, Element::ZERO);
            row[ys + place] = rider;
            row
        };
        let (mut residuals, mut relations) = (Span::new(ys), Vec::new());
        // The first m powers of γ are a basis for each z_i, and their images overlap.
        let (powers, mut image) =
            (field.powers(&code.gamma, field.degree() + shifts - 1), Row::new());
        for (index, g) in solutions.directions.iter().enumerate() {
            work.products(g.symbols.len() * powers.len())?;
            let values: Vec<Row> =
                code.split_polynomials(&g.symbols).map(|g| g.evaluate(field, &powers)).collect();
            for (start, z) in powers[..field.degree()].iter().enumerate() {
                image.clear();
                image.extend(values.iter().flat_map(|values| &values[start..start + shifts]));
                relations
                    .extend(work.absorb(&mut residuals, row(&image, 1 + index, field.negate(z)))?);
            }
        }
        work.products(k * ys * rows.len())?;
        let of_offset = code.residual_of_coefficients(&solutions.offset, rows);
        for ((x, _), (_, residual)) in code.rows_with_x(rows).zip(code.rows_with_x(&of_offset)) {
            relations.extend(work.absorb(&mut residuals, row(residual, 0, x))?);
        }

        let (mut points, mut kernel) = (Span::new(1), Span::new(r));
        for relation in relations {
            if let Some(without_x) = work.absorb(&mut points, relation[ys..].to_vec())? {
                work.absorb(&mut kernel, without_x[1..].to_vec())?;
            }
        }
        // In this order the default points give neighbouring powers, which agree with the most c.
        let mut vectors: Vec<Row> = points.basis().map(<[_]>::to_vec).collect();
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

    /// A basis of the kernel Z, whose vectors can be added to any z(x).
    pub fn kernel(&self) -> impl Iterator<Item = &[Element]> {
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
