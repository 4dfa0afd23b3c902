//! Which second x can agree with a solution that agrees with the first?
//!
//! Where `needed` is two or more, a listed c agrees with a whole plane in any subspace V of dimension
//! slack + 2. For x and x′ in that plane, taking c out of their two conditions leaves
//!
//! x·z(x′) − x′·z(x) ∈ Z·V.
//!
//! For a given x that is linear in x′, and Z·V is the same in every branch. So a small elimination
//! rules out most branches, however many solutions they hold.

use super::agreement::Agreement;
use super::work::{Limited, Work};
use crate::algebra::{Row, Span, line};

pub(super) struct Partners<'a> {
    /// A basis of V, as rows (x, z(x)). The branches lie in the span of all but the last.
    vectors: &'a [Row],
    /// For each x of that basis, the left side modulo Z·V for each x′ in turn.
    table: Vec<Row>,
}

impl<'a> Partners<'a> {
    pub fn new(agreement: &Agreement, vectors: &'a [Row], work: &mut Work) -> Limited<Self> {
        let (field, width) = (work.field, vectors[0].len() - 1);
        let mut products = Span::new(width);
        for (vector, z) in vectors.iter().flat_map(|v| agreement.kernel().map(move |z| (v, z))) {
            if products.dimension() < width * field.degree() {
                work.products(width)?;
                work.absorb(&mut products, field.scaled(&vector[0], z))?;
            }
        }
        let mut table = vec![Row::new(); vectors.len()];
        for (row, first) in table.iter_mut().zip(vectors) {
            for second in vectors {
                work.products(2 * width)?;
                let mut left = field.scaled(&first[0], &second[1..]);
                field.subtract_scaled(&mut left, &second[0], &first[1..]);
                work.reduce(&products, &mut left)?;
                row.extend(left);
            }
        }
        Ok(Self { vectors, table })
    }

    /// A basis of the x′ that suit the x of a branch. That x is always among them.
    pub fn of(&self, branch: u64, work: &mut Work) -> Limited<Vec<Row>> {
        let (count, width) = (self.vectors.len(), self.vectors[0].len() - 1);
        work.combinations(1, count, count * width)?;
        let lefts = line(work.field, &self.table, branch).unwrap_or_default();
        let (mut span, mut partners) = (Span::new(width), Vec::new());
        for (left, vector) in lefts.chunks(width).zip(self.vectors) {
            let rest = work.absorb(&mut span, [left, vector].concat())?;
            partners.extend(rest.map(|rest| rest[width..].to_vec()));
        }
        Ok(partners)
    }
}
