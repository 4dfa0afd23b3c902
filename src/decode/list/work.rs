//! The search's budget. Work is counted and never timed, so it runs out at the same place everywhere.
//!
//! A unit is about the time of adding one word of an element to another. The costs below only have
//! to keep the limit within a few times the same wait in every field. They also decide which lists
//! are complete, so a change to them changes the reports of released links.

use super::ListLimit;
use crate::algebra::{Row, Span};
use crate::decode::{Phase, Progress};
use crate::field::{Element, Field};

pub(super) type Limited<T> = Result<T, ListLimit>;

/// Progress is told in so many parts of the limit.
const PARTS: u64 = 100;
/// Allocating, clearing and freeing a row, which outweighs the arithmetic in a short one.
const NEW_ROW: u64 = 30;
/// An inverse takes a chain of squarings or of division steps, worth some tens of products.
const PRODUCTS_IN_AN_INVERSE: usize = 40;

/// Costs are weighted by the field, so that a unit takes a similar time in all of them.
pub(super) struct Work<'a> {
    pub field: &'a Field,
    /// The cost of adding a multiple over GF(q) of one element to another.
    sum: u64,
    /// The cost of multiplying two elements.
    product: u64,
    /// The cost of reading a digit of a row, and of starting an operation with it.
    digit: u64,
    spent: u64,
    limit: u64,
    next_report: u64,
    progress: Progress<'a>,
}

impl<'a> Work<'a> {
    pub fn new(field: &'a Field, limit: u64, progress: Progress<'a>) -> Self {
        // An element has so many digits modulo p, of so many bits.
        let (digits, bits) =
            (field.modulus().len() as u64 - 1, u64::from(field.prime().ilog2()) + 1);
        // Adding modulo an odd p takes a few passes over each word, more for wider digits.
        let odd_sum = 2 + (digits * bits).div_ceil(64) * bits;
        // A product has a fixed part, a part for each digit, and one for each pair of digits. Binary
        // kernels take so many digits at once that the last never shows within 512 bits; the
        // ternary one takes about 256 pairs in a unit, and the others about 32.
        let (prime_sum, product) = match field.prime() {
            2 => (2 + digits / 128, 10 + digits / 4),
            3 => (odd_sum, 30 + digits + digits * digits / 256),
            _ => (odd_sum, 40 + 3 * digits + digits * digits / 32),
        };
        // Where q is not prime, a scalar is a full element, and reading a digit is a change of basis.
        let (sum, digit) =
            if field.q() == field.prime() { (prime_sum, 4) } else { (product, 2 * product) };
        Self { field, sum, product, digit, spent: 0, limit, next_report: limit / PARTS, progress }
    }

    fn spend(&mut self, units: u64) -> Limited<()> {
        self.spent += units;
        if self.spent > self.limit {
            return Err(ListLimit::Work);
        }
        if self.spent > self.next_report {
            self.next_report = self.spent + self.limit / PARTS;
            let done = self.spent * PARTS / self.limit;
            (self.progress)(Phase::Searching, done as usize, PARTS as usize);
        }
        Ok(())
    }

    /// Pays for a new row of so many products.
    pub fn products(&mut self, count: usize) -> Limited<()> {
        self.spend(NEW_ROW + count as u64 * self.product)
    }

    pub fn inverse(&mut self) -> Limited<()> {
        self.products(PRODUCTS_IN_AN_INVERSE)
    }

    /// Pays for new rows, to each of which multiples of so many others are added.
    pub fn combinations(&mut self, rows: usize, others: usize, width: usize) -> Limited<()> {
        let each = NEW_ROW + (1 + others as u64) * (self.digit + width as u64 * self.sum);
        self.spend(rows as u64 * each)
    }

    /// [`Span::reduce`], paid for.
    pub fn reduce(&mut self, span: &Span, row: &mut [Element]) -> Limited<bool> {
        self.combinations(1, span.dimension(), row.len())?;
        Ok(span.reduce(self.field, row))
    }

    /// [`Span::absorb`], paid for.
    pub fn absorb(&mut self, span: &mut Span, row: Row) -> Limited<Option<Row>> {
        self.combinations(1, span.dimension(), row.len())?;
        Ok(span.absorb(self.field, row))
    }
}
